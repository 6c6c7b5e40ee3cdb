#include "document/document.h"

#include "base/files.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>
#include <QTextFrame>

namespace dam {

namespace {

// The page is laid out in screen pixels, which the HTML's sizes assume.
constexpr int pageResolution = 96;
constexpr double headHeight = 30;
constexpr double footHeight = 30;
constexpr double imageWidth = 660;
constexpr QRgb alarmColour = 0xB3261E;

constexpr auto styleSheet = R"(
    h1 { font-size: 22px; margin-bottom: 8px; color: #17365d; }
    h2 { font-size: 14px; margin-top: 14px; margin-bottom: 4px; color: #17365d; }
    p { margin-top: 4px; margin-bottom: 4px; }
    table { border-collapse: collapse; margin-top: 4px; margin-bottom: 4px; }
    td, th { border: 1px solid #b8c0c8; padding: 3px 5px; }
    th { background-color: #e4eaf1; font-weight: 600; }
    .label { background-color: #f3f5f8; }
)"_L1;

QFont reportFont()
{
    // With Noto, Qt writes digits and some characters in a way that a PDF viewer cannot search.
    QFont font(
        {u"WenQuanYi Micro Hei"_s, u"Microsoft YaHei"_s, u"DejaVu Sans"_s, u"Noto Sans CJK SC"_s});
    font.setPixelSize(11);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.05); // turns off ligatures, for the same reason
    return font;
}

// Qt drops the top margin of a block that follows a table, so the table has to leave the room.
void spaceHeadings(QTextDocument &text)
{
    for (QTextFrame *table : text.rootFrame()->childFrames()) {
        if (text.findBlock(table->lastPosition() + 1).blockFormat().headingLevel() == 0)
            continue;
        QTextFrameFormat format = table->frameFormat();
        format.setBottomMargin(16);
        table->setFrameFormat(format);
    }
}

} // namespace

void TextTable::addRow(const QList<Text> &cells, bool isAlarming)
{
    if (isAlarming)
        alarming.insert(rows.size());
    rows.append(cells);
}

Document::Document(Text title, QList<Language> languages)
    : m_title(std::move(title))
    , m_languages(std::move(languages))
    , m_body(u"<h1>%1</h1>"_s.arg(inOneLine(m_title).toHtmlEscaped()))
{
}

QStringList Document::versionsOf(const Text &text) const
{
    QStringList versions;
    for (const Language language : m_languages)
        // The fonts lack the one-character forms that a Chinese keyboard gives.
        versions.append(text.toString(language).replace(u'℃', u"°C"_s));
    versions.removeDuplicates();
    return versions;
}

QString Document::inOneLine(const Text &text) const
{
    return versionsOf(text).join(u" / ");
}

QString Document::html(const Text &text) const
{
    return versionsOf(text).join(u'\n').toHtmlEscaped().replace(u'\n', u"<br>"_s);
}

void Document::addHeading(const Text &heading, bool startsPage)
{
    m_body += u"<h2 style='page-break-before: %1'>%2</h2>"_s.arg(
        startsPage ? u"always" : u"auto", inOneLine(heading).toHtmlEscaped());
}

void Document::addParagraph(const Text &text)
{
    m_body += u"<p>%1</p>"_s.arg(html(text));
}

void Document::addVerdict(const Text &text, bool isGood)
{
    m_body += u"<p style='font-size: 14px; font-weight: 600; color: %1'>%2</p>"_s.arg(
        isGood ? u"#1b6e2d"_s : QColor(alarmColour).name(), inOneLine(text).toHtmlEscaped());
}

void Document::addFields(const Fields &fields, int labelPercent)
{
    constexpr int pairsPerRow = 2;
    m_body += u"<table width='100%'>";
    for (qsizetype first = 0; first < fields.size(); first += pairsPerRow) {
        m_body += u"<tr>";
        for (int i = 0; i < pairsPerRow; ++i) {
            const auto [label, value] = fields.value(first + i);
            m_body += u"<td class='label' width='%1%'>%2</td><td width='%3%'>%4</td>"_s.arg(
                QString::number(labelPercent), html(label),
                QString::number(100 / pairsPerRow - labelPercent), html(value));
        }
        m_body += u"</tr>";
    }
    m_body += u"</table>";
}

void Document::addTable(const Row &header, const QList<Row> &rows, Qt::Alignment alignment)
{
    const QString side = alignment == Qt::AlignLeft ? u"left"_s : u"right"_s;
    // Figures stand at the right, and one that is broken in two reads as another.
    const QString wrapping = alignment == Qt::AlignLeft ? u"normal"_s : u"nowrap"_s;
    m_body += u"<table width='100%'><thead><tr>";
    for (const Text &cell : header)
        m_body += u"<th align='%1'>%2</th>"_s.arg(side, html(cell));
    m_body += u"</tr></thead>";
    for (const Row &row : rows) {
        m_body += u"<tr>";
        for (const Text &cell : row)
            m_body += u"<td align='%1' style='white-space: %2'>%3</td>"_s.arg(
                side, wrapping, inOneLine(cell).toHtmlEscaped());
        m_body += u"</tr>";
    }
    m_body += u"</table>";
}

void Document::addTable(const TextTable &table, const Text &whenEmpty)
{
    if (!table.title.isEmpty())
        addHeading(table.title);
    if (table.rows.isEmpty()) {
        addParagraph(whenEmpty);
        return;
    }
    m_body += u"<table width='100%' style='font-size: 10px'><thead><tr>";
    for (qsizetype i = 0; i < table.headings.size(); ++i)
        m_body += u"<th align='left' width='%1%'>%2</th>"_s.arg(
            QString::number(table.widths.value(i)), html(table.headings[i]));
    m_body += u"</tr></thead>";
    for (qsizetype i = 0; i < table.rows.size(); ++i) {
        m_body += table.alarming.contains(i) ? u"<tr bgcolor='#fbe9e7'>" : u"<tr>";
        for (const Text &cell : table.rows[i])
            m_body += u"<td>%1</td>"_s.arg(html(cell));
        m_body += u"</tr>";
    }
    m_body += u"</table>";
}

void Document::addImage(const QImage &image)
{
    m_body += u"<p><img src='image:%1' width='%2' height='%3'></p>"_s.arg(m_images.size())
                  .arg(imageWidth)
                  .arg(qRound(imageWidth * image.height() / image.width()));
    m_images.append(image);
}

void Document::addClosingLine(const Text &text)
{
    m_body += u"<p align='center' style='margin-top: 12px'>— %1 —</p>"_s.arg(
        inOneLine(text).toHtmlEscaped());
}

Result<> Document::savePdf(const QList<Document> &documents, const QString &path,
                           const Progress &progress)
{
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setResolution(pageResolution);
    writer.setPageLayout({QPageSize(QPageSize::A4),
                          QPageLayout::Portrait,
                          {17, 10, 17, 10},
                          QPageLayout::Millimeter});
    writer.setTitle(documents.first().inOneLine(documents.first().m_title));
    writer.setCreator(u"DAM Studio"_s);

    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    for (qsizetype i = 0; i < documents.size(); ++i) {
        if (progress.stop.stop_requested())
            return Error::cancelled();
        progress.report(double(i) / double(documents.size()), {});
        if (i > 0)
            writer.newPage();
        documents[i].paint(writer, painter);
    }
    painter.end();
    return saveFile(path, pdf.data());
}

void Document::paint(QPdfWriter &writer, QPainter &painter) const
{
    const QRectF page(0, 0, writer.width(), writer.height());
    const QRectF body = page.adjusted(0, headHeight, 0, -footHeight);

    QTextDocument text;
    text.documentLayout()->setPaintDevice(&writer);
    text.setDefaultFont(reportFont());
    text.setDefaultStyleSheet(styleSheet);
    text.setDocumentMargin(1);
    for (qsizetype i = 0; i < m_images.size(); ++i)
        text.addResource(QTextDocument::ImageResource, QUrl(u"image:%1"_s.arg(i)), m_images[i]);
    text.setHtml(m_body);
    spaceHeadings(text);
    text.setPageSize(body.size());

    painter.setFont(reportFont());
    for (int number = 0; number < text.pageCount(); ++number) {
        if (number > 0)
            writer.newPage();
        painter.setPen(QColor(alarmColour));
        painter.drawText(page, Qt::AlignTop | Qt::AlignHCenter | Qt::TextWordWrap,
                         inOneLine(Text::sentences(m_stamps)));
        painter.setPen(Qt::darkGray);
        painter.drawLine(QLineF(0, page.bottom() - 20, page.right(), page.bottom() - 20));
        painter.drawText(page, Qt::AlignBottom | Qt::AlignLeft, inOneLine(m_footer));
        painter.drawText(page, Qt::AlignBottom | Qt::AlignRight,
                         inOneLine(Text::tr("Page %1 of %2").arg(number + 1, text.pageCount())));

        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(QPointF(0, number * body.height()), body.size());
        context.palette.setColor(QPalette::Text,
                                 Qt::black); // paper is white under a dark theme too
        painter.save();
        painter.translate(0, body.top() - context.clip.top());
        painter.setClipRect(context.clip);
        text.documentLayout()->draw(&painter, context);
        painter.restore();
    }
}

Text simulatedStamp()
{
    return Text::tr("SIMULATED EQUIPMENT: not a real measurement.");
}

} // namespace dam
