#include "ui/calibration/record_view.h"

#include "calibration/certificate.h"
#include "calibration/error_chart.h"
#include "calibration/result_table.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/table_view.h"

#include "ui/shared/language_choice.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include <QPainter>

namespace dam::ui {

RecordView::RecordView()
    : m_language(makeLanguageChoice())
    , m_pdf(makeButton(Text::tr("Save as PDF…"), [this] { savePdf(); }))
    , m_view(new TableView(m_points, Text::tr("Results"),
                           Text::tr("Results appear here as a run measures them.")))
{
    nameForReaders(m_channel, Text::tr("Channel"));

    m_channel->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_verdict->setObjectName(u"verdict"_s);
    m_verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_chart->setMinimumSize(300, 150);
    QHBoxLayout *top = row({m_channel, m_verdict, m_language, m_pdf});
    top->setStretch(1, 1);
    QHBoxLayout *middle = row({m_view, m_chart});
    middle->setStretch(0, 2);
    middle->setStretch(1, 1);
    QVBoxLayout *content = column({top, middle, m_summary});
    content->setStretch(1, 1);
    content->setContentsMargins({});
    setLayout(content);
    bindTo(this, [this] { refresh(); })->on(m_channel, &QComboBox::activated);
}

void RecordView::setRecord(const Record &record, std::optional<qsizetype> shownRun)
{
    m_record = record;
    m_channel->clear();
    m_channel->setPlaceholderText(u"—"_s);
    for (const ChannelRun &each : record.runs)
        m_channel->addItem(Text::list({Text::plain(each.title()), each.rangeTitle()}).toString());
    if (record.runs.size() > 1)
        m_channel->addItem(Text::tr("Summary").toString());
    m_channel->setCurrentIndex(int(shownRun.value_or(m_channel->count() - 1)));
    refresh();
}

const ChannelRun *RecordView::run() const
{
    const int index = m_channel->currentIndex();
    if (index >= 0 && index < m_record.runs.size())
        return &m_record.runs.at(index);
    return nullptr;
}

void RecordView::refresh()
{
    const ChannelRun *shown = run();
    if (shown)
        showRun(*shown);
    else
        showSummary();
    m_view->fitColumns();

    const std::array tones{Tone::Good, Tone::Quiet, Tone::Bad};
    tint(m_verdict, tones.at(size_t(shown ? evaluate(*shown).verdict : m_record.verdict())));
    if (m_record.isEdited) {
        m_verdict->setText(editedStamp().toString());
        tint(m_verdict, Tone::Bad);
    }
    m_chart->setVisible(shown != nullptr);
    m_channel->setEnabled(!m_record.runs.isEmpty());
    m_pdf->setEnabled(!m_record.runs.isEmpty());
    update();
}

void RecordView::showRun(const ChannelRun &run)
{
    const ResultTable table = ResultTable::of(run, m_record.asFoundOf(run));
    const Evaluation evaluation = evaluate(run);
    QList<TextRow> rows;
    for (qsizetype i = 0; i < table.rows.size(); ++i) {
        rows.append({table.rows[i], evaluation.points[i].fails() ? Tone::Bad : Tone::Plain});
        if (evaluation.points[i].isUndecided)
            rows.last().tone = Tone::Warning;
    }
    QList<Text> figures;
    for (const auto &[label, value] : table.summary)
        figures.append(Text::tr("%1: %2").arg(label, value));

    m_points->setHeadings(table.headings);
    m_points->setRows(rows);
    const Text dot = Text::plain(u"   ·   "_s);
    m_summary->setText(
        Text::joined({Text::sentences(table.notes), Text::joined(figures.mid(0, 4), dot),
                      Text::joined(figures.mid(4), dot)},
                     Text::plain(u"\n"_s))
            .toString());
    m_verdict->setText(describeVerdict(run).toString());
}

void RecordView::showSummary()
{
    const TextTable table = m_record.runs.isEmpty() ? TextTable() : summaryTableOf(m_record);
    QList<TextRow> rows;
    for (qsizetype i = 0; i < table.rows.size(); ++i)
        rows.append({table.rows[i], table.alarming.contains(i) ? Tone::Bad : Tone::Plain});
    m_points->setHeadings(table.headings);
    m_points->setRows(rows);
    m_summary->clear();
    m_verdict->setText(
        rows.isEmpty() ? QString()
                       : Text::joined({titleOf(m_record.verdict()), describeShortfall(m_record)},
                                      Text::plain(u" · "_s))
                             .toString());
}

void RecordView::savePdf()
{
    // A run that goes on changes the record while the name is chosen.
    const auto save = [this, record = m_record,
                       chosen = languagesChosenIn(m_language)](const QString &path) {
        saveOnWorker(this,
                     [=](const Progress &) { return certificateOf(record, chosen).savePdf(path); });
    };
    askFileToSave(this, pdfFiles(), m_record.number, save);
}

void RecordView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const ChannelRun *shown = run();
    if (!shown)
        return;
    painter.fillRect(m_chart->geometry(), palette().base());
    paintErrorChart(painter, m_chart->geometry().adjusted(2, 6, -8, -2), *shown,
                    m_record.asFoundOf(*shown), colourOf(Tone::Plain));
}

} // namespace dam::ui
