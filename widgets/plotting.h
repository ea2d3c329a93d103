#pragma once

// QCustomPlot asks for the whole of Qt Print Support, and with it for all of Qt Core, GUI and Widgets, although its
// header needs none of the first. This is the guard of that module's header. It halves the time of every unit that
// draws.
#define QT_QTPRINTSUPPORT_MODULE_H

#include <QCoreApplication>
#include <QPainterPath>

// After what it would have got that way.
#include <qcustomplot.h>
