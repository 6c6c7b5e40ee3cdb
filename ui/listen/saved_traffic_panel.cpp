#include "ui/listen/saved_traffic_panel.h"

#include "ui/listen/listen_dialogs.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/panel_tabs.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/progress_dialog.h"

#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpressionValidator>

namespace dam::ui {

void SavedTrafficPanel::openFile(QWidget *parent, Session &session)
{
    const FileKind kind{Text::tr("Capture, log or saved traffic"),
                        u"damtraffic *.pcap *.pcapng *.cap *.txt *.log *.csv *.dat *.bin"_s};
    askFileToOpen(parent, kind, [&session](const QString &path) {
        auto *panel = new SavedTrafficPanel(session, path);
        PanelTabs::bringUp(PanelArea::Traffic, panel);
        panel->decode();
    });
}

SavedTrafficPanel::SavedTrafficPanel(Session &session, QString path)
    : m_session(session)
    , m_path(std::move(path))
    , m_banner(new Banner)
    , m_view(new ObserverView)
    , m_modules(new QMenu(this))
{
    setTitle(this, Text::plain(QFileInfo(m_path).fileName()));
    QComboBox *deadband = makeDeadbandBox([this](double percent) {
        m_deadband = percent;
        decode();
    });
    setLayout(column({m_banner, m_view,
                      row({makeOriginBox(), makeMenuButton(Text::tr("Model and ranges"), m_modules),
                           makePortField(), deadband, FreeSpace, makeCloseButtonFor(this)})}));
    connect(m_modules, &QMenu::aboutToShow, this, &SavedTrafficPanel::listModules);
    // Also while it is hidden, for the triggers.
    connect(&m_timer, &QTimer::timeout, this, &SavedTrafficPanel::follow);
    m_timer.start(250ms);
    bindTo(this, [this] { showSummary(); })->every(1s);
}

QComboBox *SavedTrafficPanel::makeOriginBox()
{
    QMap<Place, ModuleEntries> byPlace;
    for (const ModuleEntry &entry : m_session.plant.entries())
        byPlace[Place(entry.target.endpoint)].append(entry);
    const QList<ModuleEntries> lines = byPlace.values();
    QList<Text> titles{Text::tr("Line: as the file says")};
    for (const ModuleEntries &line : lines)
        titles.append(Text::tr("%1 of the plant").arg(line.first().target.endpoint.toString()));
    QComboBox *box = makeComboBox(titles);
    nameForReaders(box, Text::tr("Models and ranges from"));
    connect(box, &QComboBox::activated, this, [this, lines](int index) {
        m_origin = index > 0 ? std::optional(lines[index - 1]) : std::nullopt;
        m_named.clear();
        decode();
    });
    return box;
}

QLineEdit *SavedTrafficPanel::makePortField()
{
    static const QRegularExpression ports(uR"(([1-9]\d{0,4}[, ]*)*)"_s);
    static const QRegularExpression separator(u"[, ]+"_s);
    const Text name = Text::tr("Other TCP ports");
    QLineEdit *field = makeLineEdit({}, name);
    nameForReaders(field, name);
    field->setValidator(new QRegularExpressionValidator(ports, field));
    field->setMaximumWidth(150);
    connect(field, &QLineEdit::editingFinished, this, [this, field] {
        QList<quint16> typed;
        for (const QString &port : field->text().split(separator, Qt::SkipEmptyParts))
            typed.append(port.toUShort());
        if (std::exchange(m_ports, typed) != typed)
            decode();
    });
    return field;
}

void SavedTrafficPanel::decode()
{
    Workspace &workspace = m_session.workspace;
    const TrafficDecoder::Setup setup{
        .plant = m_named + m_session.plant.entries(),
        .entriesOfLine =
            [named = m_named, origin = m_origin](const SavedLine &line) {
                return named + origin.value_or(line.entries);
            },
        .otherPorts = m_ports,
        .day = TrafficInput(m_path).day(),
        .deadband = m_deadband};
    auto watch = std::make_unique<TriggerWatch>(
        m_session.triggers.triggers(), IncidentStore(workspace.folder),
        [&workspace](const Event &event) { workspace.events.add(event); });
    const auto file =
        std::make_shared<FollowedFile>(m_path, workspace.catalogue, setup, std::move(watch));
    const auto show = [this, file](const Result<> &outcome) {
        if (outcome.failedWith(Error::Cancelled) && m_file)
            return;
        m_outcome = outcome;
        if (!outcome.failedWith(Error::Cancelled)) {
            m_file = file;
            m_view->setDigest({file, &file->digest()});
        }
        showSummary();
    };
    runOnWorker<Result<>>(
        this, Text::tr("Decoding"),
        [file](const Progress &progress) { return file->open(progress); }, show);
}

void SavedTrafficPanel::follow()
{
    if (!m_file)
        return;
    const Result<> followed = m_file->follow();
    if (!followed || m_file->isGrowing())
        m_outcome = followed;
    m_view->catchUp();
}

void SavedTrafficPanel::showSummary()
{
    if (!m_outcome)
        m_banner->showMessage(Tone::Bad, m_outcome.error().text());
    if (!m_file)
        return;
    const TrafficDecoder &decoder = m_file->decoder();
    if (m_outcome)
        m_banner->showMessage(Tone::Notice, m_file->isGrowing() ? Text() : decoder.notice());

    QList<const LineObserver *> observers;
    for (const auto &line : decoder.lines())
        observers.append(&line.second);
    QList<Text> parts{Text::tr("Hosts: %1").arg(observers.size()),
                      Text::tr("Requests: %1").arg(decoder.requestCount())};
    if (observers.size() == 1)
        parts = {observers.first()->describe()};
    if (m_file->isGrowing())
        parts.append(Text::tr("The file is growing"));
    if (decoder.requestCount() > FollowedFile::mostRows)
        parts.append(Text::tr("The last %1 requests are listed. “damctl listen --file” prints all.")
                         .arg(FollowedFile::mostRows));
    m_view->showSummary(Text::joined(parts, Text::plain(u"  ·  "_s)), observers);
}

void SavedTrafficPanel::listModules()
{
    m_modules->clear();
    if (!m_file)
        return;
    for (const auto &line : m_file->decoder().lines()) {
        for (const auto &[address, module] : line.second.modules()) {
            const QAction *action =
                m_modules->addAction(withAmpersands(line.second.titleOf(address).toString()));
            connect(action, &QAction::triggered, this,
                    [this, entry = module.entry()] { nameModule(entry); });
        }
    }
}

void SavedTrafficPanel::nameModule(const ModuleEntry &entry)
{
    askModelAndRanges(this, m_session.workspace.catalogue, entry, [this](const ModuleEntry &named) {
        m_named.prepend(named);
        decode();
    });
}

} // namespace dam::ui
