#include "ui/listen/saved_traffic_window.h"

#include "listen/replay.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/widgets/kit.h"

#include <QFileInfo>
#include <QMenu>

namespace dam::ui {

namespace {

constexpr qsizetype mostSavedRows = 50000;

} // namespace

void SavedTrafficWindow::openFile(QWidget *parent, Session &session)
{
    const QString path = askFileToOpen(parent, {Text::tr("Saved traffic or hex dump"),
                                                u"damtraffic *.txt *.log *.csv *.dat *.bin"_s});
    SavedTraffic traffic;
    const auto load = [&](const Progress &) {
        return storeIn(traffic, loadTraffic(path, session.workspace.catalogue));
    };
    if (path.isEmpty() || !runTask(parent, Text::tr("Decoding"), load))
        return;
    auto *window = new SavedTrafficWindow(parent->window(), session, std::move(traffic));
    setTitle(window, Text::plain(QFileInfo(path).fileName()));
    window->show();
    window->decode();
}

SavedTrafficWindow::SavedTrafficWindow(QWidget *parent, Session &session, SavedTraffic traffic)
    : QDialog(parent)
    , m_catalogue(session.workspace.catalogue)
    , m_traffic(std::move(traffic))
    , m_origins{m_traffic.entries}
    , m_entries(m_traffic.entries)
    , m_view(new ObserverView(mostSavedRows))
    , m_modules(new QMenu(this))
{
    setAttribute(Qt::WA_DeleteOnClose);
    QMap<Endpoint, ModuleEntries> lines;
    for (const ModuleEntry &entry : session.plant.entries()) {
        if (checkAudible(entry.target))
            lines[entry.target.endpoint].append(entry);
    }
    m_origins += lines.values();

    QPushButton *name = makeButton(Text::tr("Model and ranges"), [] {});
    name->setMenu(m_modules);
    setLayout(
        column({m_view, row({makeLabel(Text::tr("Models and ranges from")), makeOriginBox(), name,
                             nullptr, makeButton(Text::tr("Close"), [this] { reject(); })})}));
    resizeWithinScreen(this, {1040, 560});
    bindTo(this, [this] { showSummary(); });
}

QComboBox *SavedTrafficWindow::makeOriginBox()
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

void SavedTrafficWindow::decode()
{
    auto observer =
        std::make_unique<LineObserver>(m_catalogue, ModuleEntry{.target = {m_traffic.endpoint}});
    observer->setEntries(m_entries);
    Journal<ObserverView::RequestRow> requests(mostSavedRows);
    Journal<Event> events(mostSavedRows);
    const ReplayListener listener{[&](const Observation &observation) {
                                      const Dialogue &dialogue = observation.dialogue;
                                      requests.add({m_traffic.timeOf(dialogue.asked.time),
                                                    observer->titleOf(dialogue.address),
                                                    observation});
                                      return true;
                                  },
                                  [&](const LineObserver::Happening &happening) {
                                      events.add(eventOf(*observer, happening));
                                  }};
    if (!runTask(this, Text::tr("Decoding"), [&](const Progress &progress) {
            return replay(m_traffic, *observer, listener, progress);
        }))
        return;

    m_observer = std::move(observer);
    m_view->clear();
    m_view->add(requests.takeAll(), events.takeAll());
    showSummary();
}

void SavedTrafficWindow::showSummary()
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
        const QString title = m_observer->titleOf(address).toString().replace(u'&', u"&&"_s);
        // Queued, since decoding again remakes this menu.
        connect(
            m_modules->addAction(title), &QAction::triggered, this,
            [this, address] { nameModule(address); }, Qt::QueuedConnection);
    }
}

void SavedTrafficWindow::nameModule(int address)
{
    ModuleEntry entry = m_observer->modules().at(address).entry();
    if (!askModelAndRanges(this, m_catalogue, entry))
        return;
    m_entries.prepend(entry);
    decode();
}

} // namespace dam::ui
