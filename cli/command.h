#pragma once

#include "plant/plant_module.h"
#include "terminal/console.h"
#include "terminal/exit_status.h"
#include "terminal/module_options.h"

#include "plant/plant.h"
#include <QTimer>

namespace dam::cli {

using namespace terminal;

/// One run of a command: what it was given, and what it works with.
class Invocation
{
public:
    Invocation(Arguments &arguments, std::stop_token stop);
    ~Invocation();
    Q_DISABLE_COPY_MOVE(Invocation)

    Arguments &arguments() const { return m_arguments; }
    /// The words after the command's name.
    QStringList operands() const { return m_arguments.positional().mid(1); }
    bool wantsJson() const { return m_arguments.has("json"); }
    const std::stop_token &stop() const { return m_stop; }
    Workspace &workspace() { return m_workspace; }
    const sim::DemoPlant *demo() const { return m_demo.get(); }

    /// Fails if no module is named, or for any fault in the options read so far.
    Result<Naming> naming();
    /// The one module that is named, once it has shown what it is. In the demo without --module,
    /// it is the first whose model `fits`.
    Result<PlantModule *> connect(const std::function<bool(const Model &)> &fits = {});
    /// The same, with nothing sent yet.
    Result<PlantModule *> module(const std::function<bool(const Model &)> &fits = {});

    /// As connect(), with the named points, or all. Where the model is known, a wrong name is
    /// refused before anything is sent.
    Result<std::pair<PlantModule *, PointList>> connectForPoints(const QStringList &names);

    /// The module that is chosen, or else all that are not only listened to. Nothing is sent yet.
    Result<QList<PlantModule *>> modules();

    /// One of the entries that naming() gives. Nothing is sent yet.
    PlantModule *own(const ModuleEntry &entry);

    /// Runs `work` as a job of the module, and waits for it.
    Result<> run(PlantModule &module, const std::function<Result<>(ModuleClient &)> &work) const;
    /// A module that unfinished work was moving is also looked for at its destination, if `isRerun`
    /// says that this command is that work again.
    void followMovesIf(const std::function<bool(const UnfinishedWork &)> &isRerun);
    /// The module as the plant file has it now.
    ModuleEntry entryInFile(const PlantModule &module) const { return m_inFile.value(&module); }
    Plant &plant() { return m_plant; }
    PlantFile &plantFile() { return m_plant.file(); }
    /// Says so if an earlier file is kept beside it.
    Result<> savePlantAs(const QString &path, const ModuleEntries &entries);
    /// Makes the plant file, if there is one, name the module at this place.
    void recordMove(const PlantModule &module, const Target &place);

    /// Says what is left to say. The outcome stands, unless the plant file could not follow a
    /// module.
    Result<Exit> conclude(Result<Exit> outcome);

private:
    Result<> identify(PlantModule &module) const;
    void followModule(const PlantModule &module);
    void sayEvents();

    Arguments &m_arguments;
    std::stop_token m_stop;
    Workspace m_workspace;
    std::unique_ptr<sim::DemoPlant> m_demo;
    std::optional<Naming> m_naming;
    std::function<bool(const UnfinishedWork &)> m_isRerun;
    QHash<const PlantModule *, ModuleEntry> m_inFile;
    Result<> m_followed;
    QTimer m_eventTimer;
    qint64 m_eventCursor = 0;
    Plant m_plant{m_workspace};
};

struct Command
{
    static constexpr int many = 1000000;

    const char *name = nullptr;
    const char *operands = "";
    int fewestOperands = 0;
    int mostOperands = 0;
    Text summary;
    const char *example = nullptr;
    Options options;
    Result<Exit> (*run)(Invocation &) = nullptr;
};

Option jsonOption();
Option dryRunOption();
Option overwriteOption();
Option feedOption();
Option yesOption();
/// Only at a terminal, and without --yes.
bool asksConsent(const Invocation &call);
Option pdfLanguageOption();
/// From --pdf-lang.
QList<Language> readPdfLanguages(Arguments &arguments);

/// Feeds the module's watchdog if --feed is given.
Result<> feedIfAsked(const Invocation &call, PlantModule &module);
/// Says what the module will do once the program has ended.
void warnBeforeLeaving(const PlantModule &module);

/// Says each failure of a command on several modules, and returns the worst status.
template <typename T>
Exit worstOf(const QList<PlantModule *> &modules, const QList<Result<T>> &outcomes)
{
    Exit worst = Exit::Done;
    for (qsizetype i = 0; i < modules.size() && worst != Exit::Interrupted; ++i) {
        if (outcomes[i])
            continue;
        printMessage(outcomes[i].error().about(modules[i]->title().toString()).text());
        worst = std::max(worst, exitFor(outcomes[i].error()));
    }
    return worst;
}

// In the order of the help.
QList<Command> searchCommands();
QList<Command> pointCommands();
Command watchCommand();
Command listenCommand();
Command backupCommand();
QList<Command> restoreCommands();
QList<Command> ioListCommands();
Command finishCommand();
Command checkCommand();
QList<Command> loopCommands();
QList<Command> historyCommands();
Command confirmCommand();
Command reportCommand();
Command playCommand();
Command calibrateCommand();
Command recordsCommand();
QList<Command> benchSettingCommands();
QList<Command> listCommands();
Command simulateCommand();

} // namespace dam::cli
