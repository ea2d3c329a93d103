#include <QApplication>
#include <QCommandLineParser>

#include "app/window/main_window.h"

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("lobewise");
    QApplication::setApplicationName("lobewise");
    QApplication::setApplicationVersion(LOBEWISE_VERSION);

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("file", QApplication::translate("main", "The project to open."), "[file]");
    parser.process(application);

    lobewise::MainWindow window(parser.positionalArguments().value(0));
    window.show();
    return QApplication::exec();
}
