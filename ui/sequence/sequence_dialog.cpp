#include "ui/sequence/sequence_dialog.h"

#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"
#include "search/search_report.h"
#include "ui/shared/module_binding.h"
#include "ui/trend/trend_plot.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/file_prompts.h"

#include <QProgressBar>
#include <QScreen>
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

SequenceDialog::SequenceDialog(PlantModule &module, const Channel &channel)
    : JobWindow(module, channel.name, Text::tr("Stop"))
    , m_point(*module.model()->point(channel, Role::Value))
    , m_settings(makeSettings())
    , m_plot(new TrendPlot)
    , m_progress(new QProgressBar)
    , m_start(makeButton(Text::tr("Start"), [this] { start(); }))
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
    m_plot->setMinimumSize(360, 160);
    m_now->setObjectName(u"now"_s);
    QVBoxLayout *view = column({m_now, m_plot});
    view->setStretch(1, 1);
    QHBoxLayout *top = row({m_settings, view});
    top->setStretch(1, 1);
    QVBoxLayout *content =
        column({top, banner(),
                row({m_progress, m_start, m_pause, m_next, stopButton(), makeCloseButton()})});
    content->setStretch(0, 1);
    setLayout(content);
    resizeWithinScreen(this, {980, 330});

    for (const QLineEdit *edit : {m_from, m_to, m_seconds, m_file})
        connect(edit, &QLineEdit::textChanged, this, &SequenceDialog::preview);
    connect(m_shape, &QComboBox::currentIndexChanged, this, &SequenceDialog::preview);
    connect(m_cycles, &QSpinBox::valueChanged, this, &SequenceDialog::preview);
    connect(&module, &ModuleOwner::noted, this, [this](const Text &text) {
        if (isRunning())
            banner()->showMessage(Tone::Warning, text);
    });
    preview();
    bindToModule(this, module, [this] { refreshState(); });
    bindTo(this, [this] { refreshProgress(); })->every(200ms);
}

QWidget *SequenceDialog::makeSettings()
{
    QList<Text> titles;
    for (const Waveform::Shape shape : shapes)
        titles.append(titleOf(shape));
    m_shape = makeComboBox(titles << Text::tr("Table from a CSV file"));
    m_atEnd = makeEndingBox(Endings().atEnd);
    m_atStop = makeEndingBox(Endings().atStop);
    nameForReaders(m_file, Text::tr("File"));
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Shape"), m_shape);
    addField(form, Text::tr("From"), m_from);
    addField(form, Text::tr("To"), m_to);
    addField(form, Text::tr("Seconds a level or cycle"), m_seconds);
    addField(form, Text::tr("Cycles"), m_cycles);
    QPushButton *choose = makeButton(Text::tr("Choose…"), [this] {
        askFileToOpen(this, csvFiles(), [this](const QString &path) { m_file->setText(path); });
    });
    addField(form, Text::tr("File"), widgetWithoutMargins(row({m_file, choose})));
    addField(form, Text::tr("At the end"), m_atEnd);
    addField(form, Text::tr("After Stop or a fault"), m_atStop);
    return widgetWithoutMargins(form);
}

Result<SequenceTable> SequenceDialog::readSequence(const Range &range) const
{
    if (size_t(m_shape->currentIndex()) == shapes.size()) {
        if (m_file->text().isEmpty())
            return Error{Error::Cancelled,
                         Text::tr("Choose a file with a time in seconds and a value on each row."),
                         {}};
        return loadSequence(m_file->text(), {m_point, range, module().entry().labelOf(m_point)});
    }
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

void SequenceDialog::preview()
{
    const bool isTable = size_t(m_shape->currentIndex()) == shapes.size();
    const bool hasLevels = !isTable && m_shape->currentIndex() != 0;
    for (QWidget *field : {m_from, m_to})
        field->setEnabled(hasLevels);
    m_seconds->setEnabled(!isTable);
    m_cycles->setEnabled(!isTable);
    m_file->parentWidget()->setEnabled(isTable);

    m_range = module().reading(&m_point).range;
    const auto sequence = m_range
                              ? readSequence(*m_range)
                              : Error{Error::BadInput,
                                      Text::tr("The range of %1 is not known.").arg(m_point.name),
                                      {}};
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
        if (hasLevels)
            remark = module().entry().remarkOn(
                {{m_point.name, m_from->text()}, {m_point.name, m_to->text()}});
        banner()->showMessage(Tone::Notice, Text::sentences({sequence->reading, remark, length}));
    } else {
        banner()->showMessage(sequence.failedWith(Error::Cancelled) ? Tone::Notice : Tone::Bad,
                              sequence.error().text());
    }
    refreshState();
}

void SequenceDialog::start()
{
    // A table may have been saved again since it was previewed.
    if (const auto now = readSequence(*m_range); !now || now->steps != m_sequence) {
        preview();
        if (now)
            banner()->showMessage(
                Tone::Warning,
                Text::tr("The file has changed. Check the new preview, then press Start again."));
        return;
    }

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

void SequenceDialog::finish(const Result<> &outcome)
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

void SequenceDialog::refreshState()
{
    if (!isRunning() && module().reading(&m_point).range != m_range) {
        preview();
        return;
    }
    m_settings->setEnabled(!isRunning());
    m_start->setEnabled(!m_sequence.isEmpty() && acceptsWrites(module()));
    for (QPushButton *button : {m_pause, m_next})
        button->setEnabled(isRunning());
    m_pause->setText((m_pacing->isPaused ? Text::tr("Go on") : Text::tr("Pause")).toString());
}

void SequenceDialog::refreshProgress()
{
    const Reading reading = module().reading(&m_point);
    const auto scale = module().entry().labelOf(m_point).scale;
    const Point *readback =
        module().model()->point(*module().model()->channelOf(m_point), Role::Readback);
    const qsizetype step = isRunning() ? m_pacing->step + 1 : 0;
    QList<Text> parts{reading.isStale() ? Text::plain(u"—"_s) : displayText(m_point, reading)};
    if (scale && reading.number())
        parts.append(Text::plain(scale->format(*reading.number(), *reading.range)));
    if (module().reading(readback).number())
        parts.append(Text::plain(u"%1 %2"_s)
                         .arg(readback->label, displayText(*readback, module().reading(readback))));
    if (step > 0)
        parts.append(Text::tr("step %1 of %2").arg(step, m_sequence.size()));
    m_now->setText(Text::joined(parts, Text::plain(u"   ·   "_s)).toString());

    if (isRunning()) {
        const double fraction = m_pacing->position / std::max(m_sequence.last().time, 0.001);
        m_progress->setValue(int(std::min(fraction, 1.0) * progressSteps));
    }
}

void showSequence(const QWidget *page, PlantModule &module, const Channel &channel)
{
    JobWindow *window = JobWindow::named(module, channel.name);
    if (!window) {
        window = new SequenceDialog(module, channel);
        constexpr int titleBarHeight = 32;
        const QRect main = page->window()->frameGeometry() & page->screen()->availableGeometry();
        window->move(main.center().x() - window->width() / 2,
                     main.bottom() - window->height() - titleBarHeight);
    }
    window->bringUp();
}

} // namespace dam::ui
