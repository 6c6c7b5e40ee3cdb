#include "ui/overview/channel_panel.h"

#include "ui/overview/channel_tasks.h"
#include "ui/sequence/sequence_dialog.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/messages.h"

#include <QApplication>
#include <QButtonGroup>
#include <QClipboard>
#include <QToolButton>

namespace dam::ui {

ChannelPanel::ChannelPanel(Session &session, PlantModule *module)
    : m_session(session)
    , m_module(module)
    , m_model(new ChannelModel(session.plant, module, this))
    , m_table(new ChannelTable(*m_model))
    , m_banner(new Banner)
{
    m_table->setColumnHidden(int(Column::Module), module != nullptr);
    offerActionsAsContextMenu(m_table);
    m_banner->makeDismissible();
    QLayout *filters = makeFilters();
    QVBoxLayout *content = column({filters, m_table, m_banner, makeTools()});
    content->setContentsMargins(6, 4, 6, 2);
    content->setSpacing(4);
    setLayout(content);

    connect(m_model, &ChannelModel::refused, m_banner, &Banner::showError);
    connect(m_model, &QAbstractItemModel::dataChanged, m_banner, &Banner::clear);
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
            m_table->edit(m_table->currentIndex());
        else
            emit chosen(row);
    });
}

QLayout *ChannelPanel::makeFilters()
{
    QHBoxLayout *filters = row({});
    filters->setSpacing(2);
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

    m_words = makeLineEdit({}, Text::tr("Filter by tag, module or channel"));
    nameForReaders(m_words, Text::tr("Filter channels"));
    m_words->setClearButtonEnabled(true);
    m_words->setMaximumWidth(300);
    connect(m_words, &QLineEdit::textChanged, this, &ChannelPanel::applyFilter);
    filters->addStretch(1);
    filters->addWidget(m_words, 4);
    return filters;
}

QAction *ChannelPanel::addTool(QHBoxLayout *tools, const Text &text,
                               const std::function<void()> &act)
{
    auto *action = new QAction(this);
    action->setShortcutContext(Qt::WidgetShortcut);
    onLanguage(action, [action, text] { action->setText(text.toString()); });
    connect(action, &QAction::triggered, this, act);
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
    m_needSelection << addTool(tools, Text::tr("Copy"), [this] {
        QApplication::clipboard()->setText(spreadsheetText(m_table->selectedChannels()));
    });
    m_needSelection.last()->setShortcut(QKeySequence::Copy);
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
                showSequence(this, *m_module, channel);
            else
                m_banner->showMessage(Tone::Warning, Text::tr("Select an analog output."));
        });
    }
    tools->addStretch(1);
    addTool(tools, Text::tr("Paste tags"), [this] { paste(); })->setShortcut(QKeySequence::Paste);
    addTool(tools, Text::tr("Import an I/O list…"),
            [this] { importIoList(this, m_session.plant); });
    return tools;
}

void ChannelPanel::select(const Channel &channel)
{
    m_model->catchUp();
    m_table->selectRow(int(m_table->channelsFrom(0).indexOf(PlantChannel{m_module, &channel})));
    m_table->setFocus();
}

void ChannelPanel::applyFilter()
{
    std::optional<Trouble> wanted;
    for (const auto &[trouble, button] : m_troubles.asKeyValueRange()) {
        if (button->isChecked())
            wanted = trouble;
    }
    m_model->setFilter(m_words->text(), wanted);
}

void ChannelPanel::refresh()
{
    m_all->setText(Text::tr("All %1").arg(m_model->channelCount()).toString());
    for (const auto &[trouble, button] : m_troubles.asKeyValueRange()) {
        const int count = m_model->countOf(trouble);
        const QString text = u"%1 %2"_s.arg(titleOf(trouble).toString(), QString::number(count));
        if (text == button->text())
            continue;
        const Tone tone = trouble <= Trouble::Tripped ? Tone::Bad : Tone::Warning;
        button->setText(text);
        button->setIcon(count > 0 ? iconNamed(u"warning"_s, tone)
                                  : iconNamed(u"ring"_s, Tone::Quiet));
    }
    const bool hasSelection = m_table->selectionModel()->hasSelection();
    for (QAction *action : m_table->actions()) {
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
    pasteLabels(this, m_session.plant, m_table->channelsFrom(current.row()),
                isOnScale ? PasteFrom::Scale : PasteFrom::Tag);
}

} // namespace dam::ui
