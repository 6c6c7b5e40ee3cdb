#pragma once

#include "base/progress.h"
#include "base/result.h"

#include <QImage>
#include <QSet>

class QPainter;
class QPdfWriter;

namespace dam {

/// A table of words, for a report, a workbook or a terminal.
struct TextTable
{
    Text title;
    QList<Text> headings;
    /// In percent of the page, for each column.
    QList<int> widths;
    QList<QList<Text>> rows;
    /// The rows that are bad news.
    QSet<qsizetype> alarming;

    void addRow(const QList<Text> &cells, bool isAlarming = false);
};

/// A printable report in one language or both. Whatever is put in is escaped, so that users' text
/// stays text. Saving needs a QGuiApplication, for its fonts.
class Document
{
public:
    using Row = QList<Text>;
    using Fields = QList<std::pair<Text, Text>>;

    Document(Text title, QList<Language> languages);

    /// Stands at the foot of every page, beside "page x of y".
    void setFooter(const Text &footer) { m_footer = footer; }
    /// Stands in red at the head of every page.
    void addStamp(const Text &stamp) { m_stamps.append(stamp); }

    void addHeading(const Text &heading, bool startsPage = false);
    void addParagraph(const Text &text);
    void addVerdict(const Text &text, bool isGood);
    /// Labels and values, two to a row. Empty values leave room for a pen.
    void addFields(const Fields &fields, int labelPercent = 20);
    void addTable(const Row &header, const QList<Row> &rows,
                  Qt::Alignment alignment = Qt::AlignLeft);
    /// Under its title. Two languages stand one above the other.
    void addTable(const TextTable &table, const Text &whenEmpty);
    /// Scaled to the width of the page.
    void addImage(const QImage &image);
    void addClosingLine(const Text &text);

    /// The text in each of the document's languages, once where they agree.
    QString inOneLine(const Text &text) const;
    Result<> savePdf(const QString &path) const { return savePdf({*this}, path); }
    /// In one file. Each starts on a new page, and counts its own.
    static Result<> savePdf(const QList<Document> &documents, const QString &path,
                            const Progress &progress = {});

private:
    QStringList versionsOf(const Text &text) const;
    QString html(const Text &text) const;
    void paint(QPdfWriter &writer, QPainter &painter) const;

    Text m_title;
    QList<Language> m_languages;
    Text m_footer;
    QList<Text> m_stamps;
    QString m_body;
    QList<QImage> m_images;
};

Text simulatedStamp();

} // namespace dam
