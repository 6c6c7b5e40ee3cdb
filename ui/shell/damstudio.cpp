#include "ui/shell/damstudio.h"

#include "base/files.h"
#include "terminal/console.h"
#include "terminal/exit_status.h"
#include "terminal/interruption.h"
#include "terminal/module_options.h"
#include "ui/shell/main_window.h"
#include "ui/shell/plant_view.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/prompt.h"
#include "ui/widgets/style.h"

#include <QApplication>
#include <QTimer>

namespace dam::ui {

namespace {

bool hasDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return !qEnvironmentVariableIsEmpty("DISPLAY")
           || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
           || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

QString systemFamily()
{
#ifdef Q_OS_WIN
    return QApplication::font().family();
#else
    // It may be an alias such as "Sans Serif", which would lose to any real name after it.
    return QFontInfo(QApplication::font()).family();
#endif
}

void printHelp(const terminal::Options &options)
{
    terminal::print(Text::tr("Usage: %1").arg(u"damstudio [OPTION...] [PLANT-FILE]"_s).toString());
    terminal::print(
        Text::tr("Finds, configures, watches and checks DAM remote I/O modules.").toString());
    terminal::printOptions(options);
    terminal::print(u'\n' + Text::tr("Example: %1").arg(u"damstudio --demo"_s).toString());
}

int refuse(const Error &error)
{
    terminal::printMessage(Text::plain(u"damstudio: %1"_s).arg(error.text()));
#ifdef Q_OS_WIN
    // A window program has no console here.
    QWidget nowhere;
    showError(&nowhere, error, [] { QCoreApplication::exit(); });
    QApplication::exec();
#endif
    return int(terminal::exitFor(error));
}

void showNamed(MainWindow &window, const terminal::Naming &naming, const QString &file)
{
    Plant &plant = window.session().plant;
    if (!file.isEmpty())
        window.files().open(file);
    else if (!naming.file.path().isEmpty())
        window.files().show(naming.entries, naming.file);
    else
        plant.reset(naming.entries);
    if (naming.chosen)
        window.view().choose(plant.modules().value(*naming.chosen));
}

} // namespace

void applyLook()
{
    QApplication::setStyle(new Style);
    // Left to itself, the system may take Chinese characters from a Japanese font.
    QFont font = QApplication::font();
    font.setFamilies(
        {systemFamily(), u"Microsoft YaHei UI"_s, u"Noto Sans CJK SC"_s, u"WenQuanYi Micro Hei"_s});
    QApplication::setFont(font);
    QApplication::setFont(fontOf(TypeScale::Body));
    setAudience(Audience::Window);
    QApplication::setWindowIcon(QIcon(u":/icons/damstudio.png"_s));
}

int runDamstudio(int argc, char **argv)
{
    const std::unique_ptr<QCoreApplication> application(
        hasDisplay() ? new QApplication(argc, argv) : new QCoreApplication(argc, argv));
    const terminal::Options options = terminal::moduleOptions() + terminal::generalOptions();
    terminal::Arguments arguments(QCoreApplication::arguments(), options);
    Session session(dataFolder());
    terminal::applyGeneralOptions(arguments, session.preferences.language());
    if (arguments.has("help")) {
        printHelp(options);
        return 0;
    }
    if (arguments.has("version")) {
        terminal::print(u"damstudio "_s + QCoreApplication::applicationVersion());
        return 0;
    }
    if (arguments.positional().size() > 1)
        arguments.fail({Error::BadInput, Text::tr("There are too many arguments."),
                        Text::tr("--help lists the options.")});
    const auto naming = terminal::readNaming(arguments, session.workspace,
                                             arguments.has("demo") ? &session.startDemo() : nullptr,
                                             currentLanguage());
    if (!naming)
        return refuse(naming.error());
    if (!hasDisplay())
        return refuse({Error::BadInput, Text::tr("There is no display."),
                       Text::tr("Start it on a desktop, or use damctl.")});

    QApplication::setDesktopFileName(u"damstudio"_s);
    applyLook();
    applyTheme(session.preferences.theme());
    MainWindow window(session);
    window.show();
    QTimer::singleShot(0, &window,
                       [&] { showNamed(window, *naming, arguments.positional().value(0)); });
    // Ctrl-C or a shutdown ends it in order too, so that a running sequence puts its output back.
    const terminal::Interruption interruption;
    const auto endJobs = [&session] {
        dismissAllPrompts();
        session.drafts.save();
        for (const Error &error : session.plant.endAllJobs())
            terminal::printMessage(Text::plain(u"damstudio: %1"_s).arg(error.text()));
    };
    // At a shutdown, Windows kills the program as soon as this signal has been handled.
    QObject::connect(application.get(), &QCoreApplication::aboutToQuit, &window, endJobs);
    const auto interrupt = [&session, endJobs] {
        endJobs();
        session.exitStatus = terminal::Exit::Interrupted;
        QCoreApplication::exit();
    };
    const std::stop_callback onInterrupt(interruption.token(), [&] {
        QMetaObject::invokeMethod(application.get(), interrupt, Qt::QueuedConnection);
    });
    QApplication::exec();
    session.plant.reset();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return int(session.exitStatus);
}

} // namespace dam::ui
