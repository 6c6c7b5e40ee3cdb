#include "ui/listen/saved_traffic_panel.h"

#include "listen/replay.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"

#include "ui/widgets/panel_tabs.h"
#include <QFileInfo>
#include <QMenu>

namespace dam::ui {

namespace {

constexpr qsizetype mostSavedRows = 50000;

/// All that the panel shows of a file.
struct DecodedTraffic
{
    std::shared_ptr<const LineObserver> observer;
    QList<ObserverView::RequestRow> requests;
    QList<Event> events;
};

Result<DecodedTraffic> decodeTraffic(const SavedTraffic &traffic, const Catalogue &catalogue,
                                     const ModuleEntries &entries, const Progress &progress)
{
    const auto observer =
        std::make_shared<LineObserver>(catalogue, ModuleEntry{.target = {traffic.endpoint}});
    observer->setEntries(entries);
    Journal<ObserverView::RequestRow> requests(mostSavedRows);
    Journal<Event> events(mostSavedRows);
    const auto addRequest = [&](const Observation &observation) {
        const Dialogue &dialogue = observation.dialogue;
        requests.add({traffic.timeOf(dialogue.asked.time), observer->titleOf(dialogue.address),
                      observation});
        return true;
    };
    const auto addEvent = [&](const LineObserver::Happening &happening) {
        events.add(eventOf(*observer, happening));
    };
    if (const auto replayed = replay(traffic, *observer, {addRequest, addEvent}, progress);
        !replayed)
        return replayed.error();
    return DecodedTraffic{observer, requests.takeAll(), events.takeAll()};
}

} // namespace

void SavedTrafficPanel::openFile(QWidget *parent, Session &session)
{
    const FileKind kind{Text::tr("Saved traffic or hex dump"),
                        u"damtraffic *.txt *.log *.csv *.dat *.bin"_s};
    askFileToOpen(parent, kind,
                  [parent, &session](const QString &path) { load(parent, session, path); });
}

void SavedTrafficPanel::load(QWidget *parent, Session &session, const QString &path)
{
    const auto read = [path, &catalogue = session.workspace.catalogue](const Progress &) {
        return loadTraffic(path, catalogue);
    };
    const auto show = [parent, &session, path](const Result<SavedTraffic> &traffic) {
        if (!succeeded(parent, statusOf(traffic)))
            return;
        auto *panel = new SavedTrafficPanel(session, *traffic);
        setTitle(panel, Text::plain(QFileInfo(path).fileName()));
        PanelTabs::bringUp(PanelArea::Traffic, panel);
        panel->decode();
    };
    runOnWorker<Result<SavedTraffic>>(parent, Text::tr("Decoding"), read, show);
}

SavedTrafficPanel::SavedTrafficPanel(Session &session, SavedTraffic traffic)
    : m_catalogue(session.workspace.catalogue)
    , m_traffic(std::move(traffic))
    , m_origins{m_traffic.entries}
    , m_entries(m_traffic.entries)
    , m_view(new ObserverView(mostSavedRows))
    , m_modules(new QMenu(this))
{
    QMap<Place, ModuleEntries> lines;
    for (const ModuleEntry &entry : session.plant.entries()) {
        if (checkAudible(entry.target))
            lines[Place(entry.target.endpoint)].append(entry);
    }
    m_origins += lines.values();

    QPushButton *name = makeMenuButton(Text::tr("Model and ranges"), m_modules);
    setLayout(column({m_view, row({makeLabel(Text::tr("Models and ranges from")), makeOriginBox(),
                                   name, FreeSpace, makeCloseButtonFor(this)})}));
    bindTo(this, [this] { showSummary(); });
}

QComboBox *SavedTrafficPanel::makeOriginBox()
{
    QList<Text> titles{Text::tr("The file")};
    for (const ModuleEntries &line : m_origins.sliced(1))
        titles.append(Text::tr("%1 of the plant").arg(line.first().target.endpoint.toString()));
    QComboBox *box = makeComboBox(titles);
    nameForReaders(box, Text::tr("Models and ranges from"));
    connect(box, &QComboBox::activated, this, [this](int index) {
        m_entries = m_origins[index];
        decode();
    });
    return box;
}

void SavedTrafficPanel::decode()
{
    const auto work = [traffic = m_traffic, &catalogue = m_catalogue,
                       entries = m_entries](const Progress &progress) {
        return decodeTraffic(traffic, catalogue, entries, progress);
    };
    const auto show = [this](const Result<DecodedTraffic> &decoded) {
        if (!succeeded(this, statusOf(decoded)))
            return;
        m_observer = decoded->observer;
        m_view->clear();
        m_view->add(decoded->requests, decoded->events);
        showSummary();
    };
    runOnWorker<Result<DecodedTraffic>>(this, Text::tr("Decoding"), work, show);
}

void SavedTrafficPanel::showSummary()
{
    if (!m_observer)
        return;
    Text status = m_observer->describe();
    if (m_observer->tally().requests > mostSavedRows)
        status =
            Text::plain(u"%1\n%2"_s)
                .arg(status,
                     Text::tr("The last %1 requests are listed. “damctl listen --file” prints all.")
                         .arg(mostSavedRows));
    m_view->showSummary(status, *m_observer);

    m_modules->clear();
    for (const auto &module : m_observer->modules()) {
        const int address = module.first;
        const QString title = withAmpersands(m_observer->titleOf(address).toString());
        connect(m_modules->addAction(title), &QAction::triggered, this,
                [this, address] { nameModule(address); });
    }
}

void SavedTrafficPanel::nameModule(int address)
{
    askModelAndRanges(this, m_catalogue, m_observer->modules().at(address).entry(),
                      [this](const ModuleEntry &named) {
                          m_entries.prepend(named);
                          decode();
                      });
}

} // namespace dam::ui
