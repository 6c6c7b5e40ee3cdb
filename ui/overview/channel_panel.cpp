#include "ui/overview/channel_panel.h"

#include "ui/overview/channel_tasks.h"
#include "ui/sequence/sequence_panel.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/messages.h"

#include "ui/cabinet/list_commands.h"
#include <QButtonGroup>
#include <QToolButton>

namespace dam::ui {

ChannelPanel::ChannelPanel(Session &session, PlantModule *module)
    : m_session(session)
    , m_module(module)
    , m_model(new ChannelModel(session.plant, module, this))
    , m_table(new ChannelTable(*m_model, module == nullptr))
    , m_banner(new Banner)
{
    m_banner->makeDismissible();
    QLayout *filters = makeFilters();
    QVBoxLayout *content = column({filters, m_table, m_banner, makeTools()});
    content->setContentsMargins(
        module ? QMargins(0, Spacing::usual, 0, 0)
               : QMargins(Spacing::usual, Spacing::usual, Spacing::usual, Spacing::usual));
    setLayout(content);

    connect(m_model, &ChannelModel::refused, m_banner, &Banner::showError);
    connect(m_model, &QAbstractItemModel::dataChanged, m_banner, &Banner::clear);
    connect(m_model, &ChannelModel::tagRepeated, this, [this](const QString &tag) {
        m_banner->showMessage(Tone::Warning,
                              Text::tr("Another channel has the tag %1 too.").arg(tag));
    });
    bindTo(this, [this] {
        m_hidesUnused->setChecked(m_session.preferences.hidesUnusedChannels());
        m_model->setHidesUnused(m_hidesUnused->isChecked());
    });
    // Queued, since a question must not open while the cell's editor closes.
    connect(
        m_model, &ChannelModel::outputTyped, this,
        [this](const PlantChannel &row, const QString &value) {
            requestTypedWrite(this, *row.module, {row.point(Role::Value)->name, value});
        },
        Qt::QueuedConnection);
    connect(m_table, &ChannelTable::refreshed, this, &ChannelPanel::refresh);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ChannelPanel::refresh);
    connect(m_table, &ChannelTable::chosen, this, [this](const PlantChannel &row) {
        if (m_module)
            editCurrent();
        else
            emit chosen(row);
    });
}

QLayout *ChannelPanel::makeFilters()
{
    QHBoxLayout *filters = row({});
    filters->setSpacing(Spacing::tight);
    auto *group = new QButtonGroup(this);
    const auto addCount = [&](const QString &name) {
        auto *button = new QToolButton;
        button->setObjectName(name);
        button->setCheckable(true);
        button->setAutoRaise(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        group->addButton(button);
        filters->addWidget(button);
        return button;
    };
    m_all = addCount(u"all"_s);
    m_all->setChecked(true);
    for (const Trouble trouble : allTroubles)
        m_troubles.insert(trouble,
                          addCount(titleOf(trouble).toString(Language::English).toLower()));
    connect(group, &QButtonGroup::buttonClicked, this, &ChannelPanel::applyFilter);

    m_hidesUnused = makeCheckBox(Text::tr("Hide unused"));
    connect(m_hidesUnused, &QCheckBox::clicked, this,
            [this](bool isOn) { m_session.preferences.setHidesUnusedChannels(isOn); });
    QLineEdit *words = m_table->commands().filterBox();
    nameForReaders(words, Text::tr("Filter channels"));
    connect(words, &QLineEdit::textChanged, this, &ChannelPanel::applyFilter);
    filters->addStretch(1);
    filters->addWidget(m_hidesUnused);
    filters->addSpacing(Spacing::usual);
    filters->addLayout(m_table->commands().makeTools());
    return filters;
}

QAction *ChannelPanel::addTool(QHBoxLayout *tools, const Text &text,
                               const std::function<void()> &act)
{
    QAction *action = makeAction(this, text, act);
    action->setShortcutContext(Qt::WidgetShortcut);
    m_table->addAction(action);
    QPushButton *button = makeButton(text, [action] { action->trigger(); });
    connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    tools->addWidget(button);
    return action;
}

QLayout *ChannelPanel::makeTools()
{
    QHBoxLayout *tools = row({});
    m_needSelection << addTool(tools, Text::tr("Trend"), [this] {
        if (trendSelected())
            emit trendWanted();
    });
    m_needSelection << addTool(tools, Text::tr("Record…"), [this] {
        if (m_session.recorder.isRecording())
            m_banner->showMessage(Tone::Warning,
                                  Text::tr("A recording is running. Stop it first."));
        else if (trendSelected())
            emit recordingWanted();
    });
    m_needWriting << addTool(tools, Text::tr("Set…"),
                             [this] { setOnChannels(this, m_table->selectedChannels()); });
    m_needSelection << m_needWriting.last();
    if (m_module)
        m_needWriting << addTool(tools, Text::tr("Apply to all…"),
                                 [this] { setOnChannels(this, channelsOf(*m_module)); });
    if (m_module && !m_module->model()->channelsOf(Channel::AnalogOutput).isEmpty()) {
        m_needSelection << addTool(tools, Text::tr("Sequence…"), [this] {
            const Channel &channel = *m_table->selectedChannels().first().channel;
            if (channel.kind == Channel::AnalogOutput)
                showSequence(*m_module, channel);
            else
                m_banner->showMessage(Tone::Warning, Text::tr("Select an analog output."));
        });
    }
    tools->addStretch(1);
    addTool(tools, Text::tr("Paste tags"), [this] { paste(); })->setShortcut(QKeySequence::Paste);
    if (!m_module)
        addTool(tools, Text::tr("Import an I/O list…"), [this] { importIoList(this, m_session); });
    return tools;
}

void ChannelPanel::select(const Channel &channel)
{
    const PlantChannel wanted{m_module, &channel};
    m_table->commands().filterBox()->clear();
    m_all->click();
    m_model->catchUp();
    const auto shown = int(m_table->channelsFrom(0).indexOf(wanted));
    m_table->setCurrentIndex(m_model->index(shown, int(signalColumnOf(wanted))));
    m_table->setFocus();
    editCurrent();
}

void ChannelPanel::editCurrent()
{
    if (m_table->currentIndex().flags().testFlag(Qt::ItemIsEditable))
        m_table->edit(m_table->currentIndex());
}

void ChannelPanel::applyFilter()
{
    std::optional<Trouble> wanted;
    for (const auto &[trouble, button] : m_troubles.asKeyValueRange()) {
        if (button->isChecked())
            wanted = trouble;
    }
    m_model->setFilter(m_table->commands().filterBox()->text(), wanted);
}

void ChannelPanel::refresh()
{
    m_all->setText(Text::tr("All %1").arg(m_model->channelCount()).toString());
    for (const auto &[trouble, button] : m_troubles.asKeyValueRange()) {
        const int count = m_model->countOf(trouble);
        const QString text = u"%1 %2"_s.arg(titleOf(trouble).toString(), QString::number(count));
        // Only trouble that there is takes room.
        button->setVisible(count > 0 || button->isChecked());
        if (text == button->text())
            continue;
        const Tone tone = trouble <= Trouble::Tripped ? Tone::Bad : Tone::Warning;
        button->setText(text);
        button->setIcon(count > 0 ? iconNamed(u"warning"_s, tone)
                                  : iconNamed(u"ring"_s, Tone::Quiet));
    }
    const bool hasSelection = m_table->selectionModel()->hasSelection();
    for (QAction *action : m_needSelection + m_needWriting) {
        action->setEnabled((hasSelection || !m_needSelection.contains(action))
                           && !(m_session.plant.isMonitorOnly() && m_needWriting.contains(action)));
    }
}

bool ChannelPanel::trendSelected()
{
    QList<Source> sources;
    for (const PlantChannel &row : m_table->selectedChannels()) {
        if (row.channel)
            sources.append({row.module, row.point(Role::Value), row.label().scale.has_value()});
    }
    return succeeded(this, m_session.trend.setSources(sources));
}

void ChannelPanel::paste()
{
    const QModelIndex current = m_table->currentIndex();
    const bool isOnScale = current.isValid() && Column(current.column()) == Column::Scale;
    pasteLabels(this, m_session, m_table->channelsFrom(current.row()),
                isOnScale ? PasteFrom::Scale : PasteFrom::Tag);
}

} // namespace dam::ui
