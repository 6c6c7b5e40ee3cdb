#include "cli/damctl.h"

#include "cli/command.h"
#include "cli/reference_command.h"
#include "cli/trigger_commands.h"
#include "terminal/interruption.h"
#include "terminal/output.h"

#include <QGuiApplication>

namespace dam::cli {

namespace {

QList<Command> allCommands()
{
    return searchCommands() + pointCommands() + QList{watchCommand(), listenCommand()}
           + triggerCommands() + QList{backupCommand()} + restoreCommands() + ioListCommands()
           + QList{finishCommand(), checkCommand()} + loopCommands()
           + QList{confirmCommand(), reportCommand(), playCommand()}
           + QList{calibrateCommand(), recordsCommand(), referenceCommand()}
           + benchSettingCommands() + historyCommands() + listCommands() + QList{simulateCommand()};
}

// A PDF needs fonts, and so a QGuiApplication, but no display.
std::unique_ptr<QCoreApplication> makeApplication(int &argc, char **argv)
{
    const bool needsFonts = std::any_of(argv + 1, argv + argc, [](std::string_view word) {
        return word == "report" || word == "evidence" || word.starts_with("--pdf");
    });
    if (!needsFonts)
        return std::make_unique<QCoreApplication>(argc, argv);
#ifndef Q_OS_WIN
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("QT_LOGGING_RULES",
            "default.warning=false"); // about a desktop session that is not needed
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

void printOverview(const QList<Command> &commands)
{
    print(Text::tr("Usage: %1").arg(u"damctl COMMAND [OPTION...]"_s).toString());
    print(Text::tr("Finds, configures, watches and checks DAM remote I/O modules.").toString()
          + u'\n');
    QList<QList<Text>> rows;
    for (const Command &command : commands)
        rows.append({Text::plain(QLatin1StringView(command.name)), command.summary});
    printTable(rows, u"  "_s);
    printOptions(generalOptions());
    print(u'\n' + Text::tr("Example: %1").arg(u"damctl get --demo"_s).toString());
    print(Text::tr("Exit status: 0 done; 1 the answer is no; 2 bad input, nothing written; 3 no "
                   "usable answer; "
                   "4 refused or not kept; 130 interrupted.")
              .toString());
}

Text usageOf(const Command &command)
{
    return Text::tr("Usage: %1")
        .arg(u"damctl %1 %2 [OPTION...]"_s
                 .arg(QLatin1StringView(command.name), QLatin1StringView(command.operands))
                 .simplified());
}

void printHelp(const Command &command)
{
    print(usageOf(command).toString());
    print(command.summary.toString());
    printOptions(command.options + generalOptions());
    print(u'\n' + Text::tr("Example: %1").arg(QString::fromUtf8(command.example)).toString());
}

Result<Exit> dispatch(const QStringList &words, const std::stop_token &stop)
{
    const QList<Command> commands = allCommands();
    Options known = generalOptions();
    for (const Command &command : commands)
        known += command.options;
    Arguments arguments(words, known);
    applyGeneralOptions(arguments, systemLanguage());

    const QString name = arguments.positional().value(0);
    const auto command = std::ranges::find_if(
        commands, [&](const Command &other) { return name == QLatin1StringView(other.name); });
    if (const auto parsed = arguments.check(); !parsed)
        return parsed.error();
    if (arguments.has("version")) {
        print(u"damctl "_s + QCoreApplication::applicationVersion());
        return Exit::Done;
    }
    if (name.isEmpty() || name == u"help") {
        printOverview(commands);
        if (arguments.has("help") || !name.isEmpty())
            return Exit::Done;
        return Exit::BadInput;
    }
    if (command == commands.end())
        return Error{Error::BadInput, Text::tr("There is no command “%1”.").arg(name),
                     Text::tr("damctl --help lists the commands.")};
    if (arguments.has("help")) {
        printHelp(*command);
        return Exit::Done;
    }

    arguments.allowOnly(command->options + generalOptions());
    if (const qsizetype count = arguments.positional().size() - 1;
        count < command->fewestOperands || count > command->mostOperands)
        arguments.fail({Error::BadInput,
                        count < command->fewestOperands ? Text::tr("Something is missing.")
                                                        : Text::tr("There are too many arguments."),
                        usageOf(*command)});
    if (const auto checked = arguments.check(); !checked)
        return checked.error();
    Invocation invocation(arguments, stop);
    return invocation.conclude(command->run(invocation));
}

Exit sayError(const Error &error)
{
    printMessage(Text::plain(u"damctl: %1"_s).arg(error.cause));
    printMessage(error.remedy);
    return exitFor(error);
}

} // namespace

int runDamctl(int argc, char **argv)
{
    const auto application = makeApplication(argc, argv);
    const Interruption interruption;
    const auto outcome = dispatch(QCoreApplication::arguments(), interruption.token());
    Exit status = outcome ? *outcome : sayError(outcome.error());

    // Only now, with every job over and every port closed, is the reader waited for.
    if (const auto written = Output::standard().flush(); !written) {
        const Exit ofLoss = sayError(written.error());
        if (status == Exit::Done || status == Exit::No)
            status = ofLoss;
    }
    return int(status);
}

} // namespace dam::cli
