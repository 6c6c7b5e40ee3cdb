#include "cli/command.h"

#include "base/files.h"
#include "control/safety_summary.h"

namespace dam::cli {

Invocation::Invocation(Arguments &arguments, std::stop_token stop)
    : m_arguments(arguments)
    , m_stop(std::move(stop))
    , m_workspace(dataFolder())
    , m_demo(arguments.has("demo") ? std::make_unique<sim::DemoPlant>(m_workspace) : nullptr)
{
    sayEvents();
    QObject::connect(&m_eventTimer, &QTimer::timeout, &m_eventTimer, [this] { sayEvents(); });
    m_eventTimer.start(250ms);
}

Invocation::~Invocation()
{
    m_plant.reset();
    sayEvents();
}

Result<Naming> Invocation::naming()
{
    if (m_naming)
        return *m_naming;
    auto naming = readNaming(m_arguments, m_workspace, demo(), Language::English);
    if (!naming)
        return naming;
    if (naming->entries.isEmpty())
        return Error{Error::BadInput, Text::tr("No module is named."),
                     Text::tr("Give --port, --host, --demo, or --plant with a file that has one.")};
    m_naming = *naming;
    m_plant.resetDormant(naming->entries, naming->file);
    return naming;
}

PlantModule *Invocation::own(const ModuleEntry &entry)
{
    PlantModule *module = m_plant.takeUp(entry);
    m_inFile.insert(module, entry);
    QObject::connect(module, &ModuleOwner::happened, module, [this] { sayEvents(); });
    QObject::connect(module, &ModuleOwner::noted, module, [this] { sayEvents(); });
    QObject::connect(module, &PlantModule::entryChanged, module,
                     [this, module] { followModule(*module); });
    sayEvents();

    const auto work = module->snapshot().unfinished;
    if (work && m_isRerun && m_isRerun(*work))
        module->expectNotedMove();
    return module;
}

void Invocation::followModule(const PlantModule &module)
{
    const Target before = m_inFile.value(&module).target;
    const Target &now = module.entry().target;
    const bool isOnlyFound =
        before.findsUnitId && std::ranges::count(usualUnitIds, now.station.address) > 0;
    if (now.station != before.station && !isOnlyFound)
        recordMove(module, now);
}

Result<> Invocation::savePlantAs(const QString &path, const ModuleEntries &entries)
{
    const auto copy = PlantFile().savedAs(path).save(m_workspace.catalogue, entries);
    if (copy)
        printMessage(describeEarlierCopy(*copy));
    return statusOf(copy);
}

void Invocation::recordMove(const PlantModule &module, const Target &place)
{
    ModuleEntry &known = m_inFile[&module];
    if (plantFile().path().isEmpty() || m_demo)
        return;
    const Text where = place.station.describe(place.endpoint);
    if (const auto saved = plantFile().recordMove(m_workspace.catalogue, known, place); !saved) {
        m_followed =
            saved.error().with(Text::tr("The plant file does not know that %1 is now at %2.")
                                   .arg(module.title(), where));
        return;
    }
    known.target = place;
    printMessage(Text::tr("The plant file now has %1 at %2.").arg(module.title(), where));
}

Result<QList<PlantModule *>> Invocation::modules()
{
    const auto named = naming();
    if (!named)
        return named.error();
    QList<PlantModule *> modules;
    for (qsizetype i = 0; i < named->entries.size(); ++i) {
        const ModuleEntry &entry = named->entries[i];
        if (named->chosen.value_or(i) != i)
            continue;
        const Text reason = whyLeftOut(entry);
        if (named->chosen || reason.isEmpty())
            modules.append(own(entry));
        else if (m_arguments.has("plant"))
            printMessage(reason);
    }
    if (modules.isEmpty() && named->entries.first().isPlanned)
        return Error{Error::BadInput, Text::tr("No module of the plant is commissioned yet."),
                     Text::tr("Run “damctl commission” for each.")};
    if (modules.isEmpty())
        return listeningError(named->entries.first().target.endpoint);
    return modules;
}

Result<PlantModule *> Invocation::module(const std::function<bool(const Model &)> &fits)
{
    const auto named = naming();
    if (!named)
        return named.error();
    const ModuleEntries &entries = named->entries;
    if (named->chosen || entries.size() == 1)
        return own(entries[named->chosen.value_or(0)]);
    if (!m_demo || m_arguments.has("plant"))
        return Error{Error::BadInput, Text::tr("The plant has several modules."),
                     Text::tr("Choose one with --module.")};

    for (const ModuleEntry &entry : entries) {
        if (!entry.target.station.line.listens && (!fits || fits(*entry.target.model)))
            return own(entry);
    }
    return own(entries.first());
}

Result<> Invocation::identify(PlantModule &module) const
{
    auto known = run(module, [](ModuleClient &client) { return statusOf(client.model()); });
    // Only now is it certain which unit's notes apply.
    if (known)
        module.checkForUnfinished();
    return known;
}

Result<PlantModule *> Invocation::connect(const std::function<bool(const Model &)> &fits)
{
    auto named = module(fits);
    if (!named)
        return named;
    if (const auto known = identify(**named); !known)
        return known.error();
    return named;
}

Result<std::pair<PlantModule *, PointList>> Invocation::connectForPoints(const QStringList &names)
{
    const auto named = module([&](const Model &model) { return bool(model.pointsNamed(names)); });
    if (!named)
        return named.error();
    PlantModule &module = **named;
    if (module.model()) {
        if (const auto points = module.model()->pointsNamed(names); !points)
            return points.error();
    }
    if (const auto known = identify(module); !known)
        return known.error();
    const auto points = module.model()->pointsNamed(names);
    if (!points)
        return points.error();
    return std::pair(&module, *points);
}

Result<> Invocation::run(PlantModule &module,
                         const std::function<Result<>(ModuleClient &)> &work) const
{
    return module.await({.work = work}, m_stop);
}

void Invocation::followMovesIf(const std::function<bool(const UnfinishedWork &)> &isRerun)
{
    m_isRerun = isRerun;
}

Result<Exit> Invocation::conclude(Result<Exit> outcome)
{
    const bool wentWell = outcome && *outcome == Exit::Done;
    for (PlantModule *module : m_plant.modules()) {
        if (module->model())
            module->checkForUnfinished();
        sayEvents();
        const auto work = module->snapshot().unfinished;
        if (!work)
            continue;
        const Target &target = module->entry().target;
        if (!wentWell && work->nextStation && *work->nextStation != target.station)
            printMessage(Text::tr("%1 may now be at %2.")
                             .arg(module->title(), work->nextStation->describe(target.endpoint)));
        if (!wentWell && !work->nextHost.isEmpty())
            printMessage(Text::tr("%1 was given the IP %2. “damctl finish” looks for it there.")
                             .arg(module->title(), work->nextHost));
        if (work->isCutOff())
            printMessage(
                Text::tr("“damctl finish” finishes the unfinished work on %1, and with --discard "
                         "forgets it.")
                    .arg(module->title()));
    }
    if (m_followed)
        return outcome;
    if (wentWell)
        return m_followed.error();
    printMessage(m_followed.error().text());
    return outcome;
}

void Invocation::sayEvents()
{
    for (const Event &event : m_workspace.events.takeSince(m_eventCursor)) {
        // The command says its own outcome.
        if (event.isOutcome)
            continue;
        const bool namesModule = !event.module.isEmpty() && m_naming && !m_naming->chosen
                                 && m_naming->entries.size() > 1 && m_arguments.has("plant");
        printMessage(namesModule ? Text::tr("%1: %2").arg(event.module, event.text) : event.text);
    }
}

Result<> feedIfAsked(const Invocation &call, PlantModule &module)
{
    if (!call.arguments().has("feed"))
        return {};
    if (auto started = module.startFeeding(); !started)
        return started;
    // For the warning at the end.
    const PointList watchdog{module.model()->point(Role::WatchdogEnabled),
                             module.model()->point(Role::WatchdogTimeout)};
    return call.run(module, [&](ModuleClient &client) { return client.read(watchdog); });
}

void warnBeforeLeaving(const PlantModule &module)
{
    printMessage(warningBeforeLeaving(module.snapshot(), module.isFeeding()));
}

Option pdfLanguageOption()
{
    return {"pdf-lang", "en|zh|both", Text::tr("The PDF's language")};
}

QList<Language> readPdfLanguages(Arguments &arguments)
{
    if (arguments.text("pdf-lang") == u"both")
        return {Language::Chinese, Language::English};
    return {arguments.choice("pdf-lang", languageNames).value_or(currentLanguage())};
}

Option yesOption()
{
    return {"yes", nullptr, Text::tr("Do not ask for consent")};
}

bool asksConsent(const Invocation &call)
{
    return isInputATerminal() && !call.arguments().has("yes");
}

Option feedOption()
{
    return {"feed", nullptr, Text::tr("Feed the watchdog")};
}

Option jsonOption()
{
    return {"json", nullptr, Text::tr("Print JSON")};
}

Option dryRunOption()
{
    return {"dry-run", nullptr, Text::tr("Check and show, but write nothing")};
}

Option overwriteOption()
{
    return {"overwrite", nullptr, Text::tr("Replace the file if it exists")};
}

} // namespace dam::cli
