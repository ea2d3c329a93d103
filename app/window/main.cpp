#include <QApplication>
#include <QCommandLineParser>
#include "app/window/file_names.h"
#include "app/window/workbench.h"

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("lobewise");
    QApplication::setApplicationName("lobewise");
    QApplication::setApplicationVersion(LOBEWISE_VERSION);
    QApplication::setDesktopFileName("lobewise");

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("file", QApplication::translate("main", "The project to open."), "[file]");
    const QCommandLineOption shop("shop", QApplication::translate("main", "Start in the shop view."));
    parser.addOption(shop);
    parser.process(application);

    QString path = parser.positionalArguments().value(0);
    for (int i = 1; i < argc; ++i) {
        if (QString::fromLocal8Bit(argv[i]) == path) path = lobewise::pathText(argv[i]);
    }
    const lobewise::Workbench workbench(path);
    if (parser.isSet(shop)) workbench.window().preferShop();
    return QApplication::exec();
}
