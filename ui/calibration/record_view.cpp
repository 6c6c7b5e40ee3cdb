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
    , m_view(new TableView(m_points, Text::tr("Points"),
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

void RecordView::setRecord(const Record &record, const QString &channel)
{
    const int before = record.number == m_record.number ? m_channel->currentIndex() : 0;
    m_record = record;
    m_channel->clear();
    m_channel->setPlaceholderText(u"—"_s);
    for (const ChannelRun &each : record.runs)
        m_channel->addItem(each.title(), each.channel);
    m_channel->setCurrentIndex(m_channel->findData(channel) >= 0 ? m_channel->findData(channel)
                                                                 : before);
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
    const ResultTable table =
        shown ? ResultTable::of(*shown, m_record.asFoundOf(*shown)) : ResultTable();
    const Evaluation evaluation = shown ? evaluate(*shown) : Evaluation();
    QList<TextRow> rows;
    for (qsizetype i = 0; i < table.rows.size(); ++i)
        rows.append({table.rows[i], evaluation.points[i].passes ? Tone::Plain : Tone::Bad});
    QList<Text> figures;
    for (const auto &[label, value] : table.summary)
        figures.append(Text::tr("%1: %2").arg(label, value));

    m_points->setHeadings(table.headings);
    m_points->setRows(rows);
    m_view->fitColumns();
    const Text dot = Text::plain(u"   ·   "_s);
    m_summary->setText(
        Text::joined({Text::sentences(table.notes), Text::joined(figures.mid(0, 4), dot),
                      Text::joined(figures.mid(4), dot)},
                     Text::plain(u"\n"_s))
            .toString());
    m_verdict->setText(shown ? describeVerdict(*shown).toString() : QString());
    tint(m_verdict, evaluation.verdict == Verdict::Pass   ? Tone::Good
                    : evaluation.verdict == Verdict::Fail ? Tone::Bad
                                                          : Tone::Quiet);
    m_channel->setEnabled(shown != nullptr);
    m_pdf->setEnabled(shown != nullptr);
    update();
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
    painter.fillRect(m_chart->geometry(), palette().base());
    if (const ChannelRun *shown = run())
        paintErrorChart(painter, m_chart->geometry().adjusted(2, 6, -8, -2), *shown,
                        m_record.asFoundOf(*shown), colourOf(Tone::Plain));
}

} // namespace dam::ui
