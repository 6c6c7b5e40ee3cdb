#include "ui/sequence/sequence_panel.h"

#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"
#include "search/search_report.h"
#include "ui/shared/module_binding.h"
#include "ui/trend/trend_plot.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/file_prompts.h"

#include <QProgressBar>
#include <QSpinBox>

namespace dam::ui {

namespace {

// In the order of the box. The entry after the last is the table.
constexpr std::array shapes{Waveform::LoopCheck, Waveform::Jump, Waveform::Ramp, Waveform::Triangle,
                            Waveform::Sine};
constexpr int progressSteps = 1000;

QComboBox *makeEndingBox(Ending chosen)
{
    QComboBox *box =
        makeComboBox({titleOf(Ending::Hold), titleOf(Ending::Return), titleOf(Ending::Rest)});
    box->setCurrentIndex(int(chosen));
    return box;
}

} // namespace

SequencePanel::SequencePanel(PlantModule &module, const Channel &channel)
    : JobPanel(module, channel.name, PanelArea::Drawer, Text::tr("Stop"))
    , m_point(*module.model()->point(channel, Role::Value))
    , m_settings(makeSettings())
    , m_plot(new TrendPlot)
    , m_progress(new QProgressBar)
    , m_start(makeButton(Text::tr("Start"), [this] { startIfUnchanged(); }))
    , m_pause(makeButton({},
                         [this] {
                             m_pacing->isPaused = !m_pacing->isPaused;
                             refreshState();
                         }))
    , m_next(makeButton(Text::tr("Next step"), [this] { m_pacing->wantsNext = true; }))
{
    setTitle(this, Text::tr("Sequence on %1")
                       .arg(Text::list({module.title(), titleOf(channel, module.entry().labels)})));
    m_start->setIcon(iconNamed(u"play"_s, Tone::Good));
    m_progress->setRange(0, progressSteps);
    m_progress->setValue(0);
    nameForReaders(m_progress, Text::tr("Progress"));
    m_plot->setMinimumSize(240, 100);
    letShrink(m_now);
    m_now->setObjectName(u"now"_s);
    QVBoxLayout *view = column({m_now, m_plot});
    view->setStretch(1, 1);
    QHBoxLayout *top = row({m_settings, view});
    top->setStretch(1, 1);
    QVBoxLayout *content = column(
        {scrolling(widgetWithoutMargins(top)), banner(),
         row({m_progress, m_start, m_pause, m_next, stopButton(), makeCloseButtonFor(this)})});
    content->setStretch(0, 1);
    setLayout(content);

    for (const QLineEdit *edit : {m_from, m_to, m_seconds, m_file})
        connect(edit, &QLineEdit::textChanged, this, &SequencePanel::preview);
    connect(m_shape, &QComboBox::currentIndexChanged, this, &SequencePanel::preview);
    connect(m_cycles, &QSpinBox::valueChanged, this, &SequencePanel::preview);
    connect(&module, &ModuleOwner::noted, this, [this](const Text &text) {
        if (isRunning())
            banner()->showMessage(Tone::Warning, text);
    });
    preview();
    bindToModule(this, module, [this] { refreshState(); });
    bindTo(this, [this] { refreshProgress(); })->every(200ms);
}

QWidget *SequencePanel::makeSettings()
{
    QList<Text> titles;
    for (const Waveform::Shape shape : shapes)
        titles.append(titleOf(shape));
    m_shape = makeComboBox(titles << Text::tr("Table from a CSV file"));
    m_atEnd = makeEndingBox(Endings().atEnd);
    m_atStop = makeEndingBox(Endings().atStop);
    nameForReaders(m_file, Text::tr("File"));
    m_form->setVerticalSpacing(Spacing::tight);
    addField(m_form, Text::tr("Shape"), m_shape);
    addField(m_form, Text::tr("From"), m_from);
    addField(m_form, Text::tr("To"), m_to);
    addField(m_form, Text::tr("Step or cycle time (s)"), m_seconds);
    addField(m_form, Text::tr("Cycles"), m_cycles);
    QPushButton *choose = makeButton(Text::tr("Choose…"), [this] {
        askFileToOpen(this, tableFiles(), [this](const QString &path) { m_file->setText(path); });
    });
    addField(m_form, Text::tr("File"), widgetWithoutMargins(row({m_file, choose})));
    addField(m_form, Text::tr("At the end"), m_atEnd);
    addField(m_form, Text::tr("After Stop or a fault"), m_atStop);
    return widgetWithoutMargins(m_form);
}

bool SequencePanel::isTable() const
{
    return size_t(m_shape->currentIndex()) == shapes.size();
}

void SequencePanel::readSequence(const Completion<Result<SequenceTable>> &then)
{
    m_reading.clear();
    if (!m_range) {
        then(Error{
            Error::BadInput, Text::tr("The range of %1 is not known.").arg(m_point.mention()), {}});
    } else if (!isTable()) {
        then(readWaveform(*m_range));
    } else if (m_file->text().isEmpty()) {
        then(Error{Error::Cancelled,
                   Text::tr("Choose a file with a time in seconds and a value on each row."),
                   {}});
    } else {
        const TableOutput output{m_point, *m_range, module().entry().labelOf(m_point)};
        auto *job = new Job(this);
        m_reading = job;
        job->start([path = m_file->text(),
                    output](const std::stop_token &) { return loadSequence(path, output); },
                   [this, job, then](const Result<SequenceTable> &table) {
                       job->deleteLater();
                       if (job != m_reading || isDismissed())
                           return;
                       m_reading.clear();
                       then(table);
                   });
        refreshState();
    }
}

Result<SequenceTable> SequencePanel::readWaveform(const Range &range) const
{
    Waveform waveform{.shape = shapes.at(size_t(m_shape->currentIndex())),
                      .seconds = parseQuantity(m_seconds->text(), Unit::Second).value_or(0),
                      .cycles = m_cycles->value()};
    for (const auto &[edit, level] :
         {std::pair(m_from, &waveform.from), std::pair(m_to, &waveform.to)}) {
        const auto typed = module().entry().inSignalTerms({{m_point.name, edit->text()}});
        const auto value =
            typed ? parseValue(m_point, typed->first().value, &range) : typed.error();
        if (!value && waveform.shape != Waveform::LoopCheck)
            return value.error();
        *level = value ? std::get<Quantity>(*value).value : 0;
    }
    const auto steps = sequenceOf(waveform, range);
    if (!steps)
        return steps.error();
    return SequenceTable{*steps};
}

void SequencePanel::preview()
{
    const bool hasLevels = !isTable() && m_shape->currentIndex() != 0;
    for (QWidget *field : {m_from, m_to})
        m_form->setRowVisible(field, hasLevels);
    m_form->setRowVisible(m_seconds, !isTable());
    m_form->setRowVisible(m_cycles, !isTable());
    m_form->setRowVisible(m_file->parentWidget(), isTable());
    m_range = module().reading(&m_point).range;
    readSequence([this](const Result<SequenceTable> &sequence) { showPreview(sequence); });
}

void SequencePanel::showPreview(const Result<SequenceTable> &sequence)
{
    m_sequence = sequence ? sequence->steps : Sequence();
    m_preview = History();
    m_preview.add({.name = m_point.name,
                   .unit = m_range ? m_range->unit.symbol() : QString(),
                   .isSetpoint = true,
                   .title = module().entry().titleOf(m_point)});
    for (const Step &step : std::as_const(m_sequence))
        m_preview.series(0).trace.append(step.time, step.value);
    m_plot->showHistory(m_preview);
    if (sequence) {
        const Text length = Text::tr("%1 steps in %2. Nothing is written until you press Start.")
                                .arg(m_sequence.size(),
                                     describeDuration(toDuration(Seconds(m_sequence.last().time))));
        Text remark;
        if (m_form->isRowVisible(m_from))
            remark = module().entry().remarkOn(
                {{m_point.name, m_from->text()}, {m_point.name, m_to->text()}});
        banner()->showMessage(Tone::Notice, Text::sentences({sequence->reading, remark, length}));
    } else {
        banner()->showMessage(sequence.failedWith(Error::Cancelled) ? Tone::Notice : Tone::Bad,
                              sequence.error().text());
    }
    refreshState();
}

void SequencePanel::startIfUnchanged()
{
    // A table may have been saved again since it was previewed.
    readSequence([this](const Result<SequenceTable> &now) {
        if (now && now->steps == m_sequence) {
            start();
            return;
        }
        showPreview(now);
        if (now)
            banner()->showMessage(
                Tone::Warning,
                Text::tr("The file has changed. Check the new preview, then press Start again."));
    });
}

void SequencePanel::start()
{
    const Endings endings{Ending(m_atEnd->currentIndex()), Ending(m_atStop->currentIndex())};
    m_skipped = std::make_shared<qsizetype>(0);
    m_pacing = std::make_shared<Pacing>();
    banner()->showMessage(Tone::Warning, Text::tr("The sequence is moving the output."));
    const auto run = [&point = m_point, &range = *m_range, sequence = m_sequence, endings,
                      skipped = m_skipped, pacing = m_pacing](ModuleClient &client, Operator &) {
        return storeIn(*skipped, play(client, point, range, sequence, endings, {}, pacing.get()));
    };
    runJob(Text::tr("Sequence on %1").arg(module().entry().titleOf(m_point)), run);
    refreshState();
    stopButton()->setFocus();
}

void SequencePanel::finish(const Result<> &outcome)
{
    m_pacing->isPaused = false;
    m_progress->setValue(outcome ? progressSteps : 0);
    if (outcome)
        banner()->showMessage(Tone::Good, describePlayed(*m_skipped));
    else if (outcome.failedWith(Error::Cancelled))
        banner()->showMessage(Tone::Good, Text::tr("The sequence was stopped."));
    else
        banner()->showError(outcome.error());
    refreshState();
}

void SequencePanel::refreshState()
{
    if (!isRunning() && module().reading(&m_point).range != m_range) {
        preview();
        return;
    }
    m_settings->setEnabled(!isRunning());
    m_start->setEnabled(!m_sequence.isEmpty() && !m_reading && acceptsWrites(module()));
    for (QPushButton *button : {m_pause, m_next})
        button->setEnabled(isRunning());
    m_pause->setText((m_pacing->isPaused ? Text::tr("Resume") : Text::tr("Pause")).toString());
}

void SequencePanel::refreshProgress()
{
    const Reading reading = module().reading(&m_point);
    const auto scale = module().entry().labelOf(m_point).scale;
    const Point *readback =
        module().model()->point(*module().model()->channelOf(m_point), Role::Readback);
    const qsizetype step = isRunning() ? m_pacing->step + 1 : 0;
    QList<Text> parts{reading.isStale() ? Text::plain(u"—"_s) : readoutText(m_point, reading)};
    if (scale && reading.number())
        parts.append(Text::plain(scale->readout(*reading.number(), *reading.range)));
    if (module().reading(readback).number())
        parts.append(Text::plain(u"%1 %2"_s)
                         .arg(readback->label, readoutText(*readback, module().reading(readback))));
    if (step > 0)
        parts.append(Text::tr("step %1 of %2").arg(step, m_sequence.size()));
    m_now->setText(Text::joined(parts, Text::plain(u"   ·   "_s)).toString());

    if (isRunning()) {
        const double fraction = m_pacing->position / std::max(m_sequence.last().time, 0.001);
        m_progress->setValue(int(std::min(fraction, 1.0) * progressSteps));
    }
}

void showSequence(PlantModule &module, const Channel &channel)
{
    JobPanel *panel = JobPanel::named(module, channel.name);
    if (!panel)
        panel = new SequencePanel(module, channel);
    panel->bringUp();
}

} // namespace dam::ui
