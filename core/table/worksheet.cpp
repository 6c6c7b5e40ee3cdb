#include "table/worksheet.h"

#include "base/literals.h"
#include "table/zip_archive.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>
#include <map>

namespace dam {

namespace {

constexpr int mostSheetRows = 1'048'576;
constexpr int mostSheetColumns = 16'384;

/// Counted from 1, and 0 where it is not given.
struct CellPlace
{
    int row = 0;
    int column = 0;
};

CellPlace cellPlaceOf(QStringView reference)
{
    CellPlace place;
    while (!reference.isEmpty() && reference.front() >= u'A' && reference.front() <= u'Z'
           && place.column <= mostSheetColumns) {
        place.column = place.column * 26 + (reference.front().unicode() - u'A' + 1);
        reference = reference.sliced(1);
    }
    place.row = reference.toInt();
    return place;
}

Result<> statusOfXml(const QXmlStreamReader &xml)
{
    if (xml.hasError())
        return damagedWorkbookError();
    return {};
}

/// Reads to the end of a font, or of the properties of a run of text.
bool readIsStruckOut(QXmlStreamReader &xml)
{
    bool isStruckOut = false;
    while (xml.readNextStartElement()) {
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"strike")
            isStruckOut =
                attributes.value(u"val"_s).isEmpty() || isXmlTrue(attributes.value(u"val"_s));
        xml.skipCurrentElement();
    }
    return isStruckOut;
}

/// A character that XML cannot hold is written as _x000D_.
QString withoutEscapes(QString text)
{
    static const QRegularExpression escape(u"_x([0-9A-Fa-f]{4})_"_s);
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype taken = 0;
    for (const QRegularExpressionMatch &match : escape.globalMatch(text)) {
        plain += QStringView(text).sliced(taken, match.capturedStart() - taken);
        plain += QChar(match.capturedView(1).toUShort(nullptr, 16));
        taken = match.capturedEnd();
    }
    return plain + text.sliced(taken);
}

void readRun(QXmlStreamReader &xml, RichText &text)
{
    QString words;
    std::optional<bool> isStruckOut;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"rPr")
            isStruckOut = readIsStruckOut(xml);
        else if (xml.name() == u"t")
            words += withoutEscapes(xml.readElementText());
        else
            xml.skipCurrentElement();
    }
    if (isStruckOut.value_or(false)) {
        text.hasStruckWords = true;
        return;
    }
    text.standing += words;
    if (isStruckOut.has_value())
        text.ownFont += words;
}

/// Without phonetic guides.
RichText readRichText(QXmlStreamReader &xml)
{
    RichText text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t")
            text.standing += withoutEscapes(xml.readElementText());
        else if (xml.name() == u"r")
            readRun(xml, text);
        else
            xml.skipCurrentElement();
    }
    return text;
}

QByteArray tabSeparable(QString text)
{
    for (const char16_t breaker : {u'\t', u'\n', u'\r', u'\0'})
        text.replace(breaker, u' ');
    if (text.contains(u'"'))
        text = u'"' + text.replace(u'"', u"\"\""_s) + u'"';
    return text.toUtf8();
}

class WorksheetParser
{
public:
    WorksheetParser(const QByteArray &xml, const WorkbookCommons &commons)
        : m_xml(xml)
        , m_commons(commons)
    {
    }

    Result<WorksheetRows> read(qint64 sizeLimit)
    {
        while (!m_xml.atEnd()) {
            if (m_xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (m_xml.name() == u"row")
                readRow();
            else if (m_xml.name() == u"mergeCell")
                spread(m_xml.attributes().value(u"ref"_s).toString());
        }
        if (m_xml.hasError())
            return damagedWorkbookError();
        return rowsWithin(sizeLimit);
    }

private:
    struct Cell
    {
        int column = 0;
        bool isStruckOut = false;
        QString text;
    };

    struct Row
    {
        bool isHidden = false;
        std::vector<Cell> cells; // from the left, and only those with something in them

        auto cellFrom(int column)
        {
            return std::ranges::lower_bound(cells, column, {}, &Cell::column);
        }
    };

    void readRow()
    {
        const QXmlStreamAttributes attributes = m_xml.attributes();
        const int stated = attributes.value(u"r"_s).toInt();
        m_rowNumber = std::max(stated, m_rowNumber + 1);
        if (m_rowNumber > mostSheetRows)
            m_xml.raiseError();

        Row row{.isHidden = isXmlTrue(attributes.value(u"hidden"_s))};
        for (int column = 0; m_xml.readNextStartElement();) {
            const Cell cell = readCell(column + 1);
            column = cell.column;
            if (column > mostSheetColumns)
                m_xml.raiseError();
            if (!cell.text.isEmpty() || cell.isStruckOut)
                row.cells.push_back(cell);
        }
        if (!row.cells.empty())
            m_rows.emplace(m_rowNumber, std::move(row));
    }

    Cell readCell(int nextColumn)
    {
        const QXmlStreamAttributes attributes = m_xml.attributes();
        const WorkbookCommons::Style style =
            m_commons.styles.value(attributes.value(u"s"_s).toInt());
        const QStringView type = attributes.value(u"t"_s);
        RichText text;
        bool hasFormula = false;
        while (m_xml.readNextStartElement()) {
            hasFormula = hasFormula || m_xml.name() == u"f";
            if (m_xml.name() == u"v" && type == u"s")
                text = m_commons.strings.value(m_xml.readElementText().toInt());
            else if (m_xml.name() == u"v")
                text.standing = textOfValue(m_xml.readElementText(), type, style.format);
            else if (m_xml.name() == u"is")
                text = readRichText(m_xml);
            else
                m_xml.skipCurrentElement();
        }
        // The program that wrote it has not worked the formula out. That is no empty cell.
        if (hasFormula && text.standing.isEmpty() && type != u"str")
            text.standing = u"#N/A"_s;

        const QString &kept = style.isStruckOut ? text.ownFont : text.standing;
        const bool hasContent = text.hasStruckWords || !text.standing.isEmpty();
        return {.column = std::max(cellPlaceOf(attributes.value(u"r"_s)).column, nextColumn),
                .isStruckOut = hasContent && kept.isEmpty(),
                .text = kept};
    }

    QString textOfValue(const QString &value, QStringView type, CellFormat format) const
    {
        if (type == u"b")
            return isXmlTrue(value) ? u"TRUE"_s : u"FALSE"_s;
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (isNumber && std::isfinite(number) && (type.isEmpty() || type == u"n"))
            return cellTextOf(number, format, m_commons.countsFrom1904);
        return withoutEscapes(value);
    }

    void spread(const QString &area)
    {
        constexpr int mostSpreadCells = 2'000'000;
        const CellPlace first = cellPlaceOf(area.section(u':', 0, 0));
        const int lastRow = cellPlaceOf(area.section(u':', -1)).row;
        auto row = m_rows.find(first.row);
        if (row == m_rows.end())
            return;
        const auto top = row->second.cellFrom(first.column);
        if (top == row->second.cells.end() || top->column != first.column)
            return;
        for (++row; row != m_rows.end() && row->first <= lastRow; ++row) {
            if (++m_spreadCells > mostSpreadCells) {
                m_xml.raiseError();
                return;
            }
            const auto below = row->second.cellFrom(first.column);
            if (below != row->second.cells.end() && below->column == first.column)
                *below = *top;
            else
                row->second.cells.insert(below, *top);
        }
    }

    Result<WorksheetRows> rowsWithin(qint64 sizeLimit) const
    {
        WorksheetRows rows;
        int line = 1;
        for (const auto &[number, row] : m_rows) {
            rows.text.append(number - std::exchange(line, number), '\n');
            if (row.isHidden || std::ranges::any_of(row.cells, &Cell::isStruckOut)) {
                rows.leftOut.append(number);
                continue;
            }
            int column = 1;
            for (const Cell &cell : row.cells) {
                rows.text.append(cell.column - std::exchange(column, cell.column), '\t');
                rows.text += tabSeparable(cell.text);
                if (rows.text.size() > sizeLimit)
                    return oversizedWorkbookError(sizeLimit);
            }
        }
        rows.text += '\n';
        return rows;
    }

    QXmlStreamReader m_xml;
    const WorkbookCommons &m_commons;
    std::map<int, Row> m_rows;
    int m_rowNumber = 0;
    int m_spreadCells = 0;
};

} // namespace

Result<> WorkbookCommons::readStrings(const QByteArray &xml)
{
    if (xml.isEmpty())
        return {};
    QXmlStreamReader reader(xml);
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"si")
            strings.append(readRichText(reader));
    }
    return statusOfXml(reader);
}

Result<> WorkbookCommons::readStyles(const QByteArray &xml)
{
    if (xml.isEmpty())
        return {};
    QHash<int, CellFormat> ownFormats;
    QList<bool> struckFonts;
    QXmlStreamReader reader(xml);
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QXmlStreamAttributes attributes = reader.attributes();
        const int formatId = attributes.value(u"numFmtId"_s).toInt();
        // Named styles and conditional formats have elements of the same names.
        if (reader.name() == u"cellStyleXfs" || reader.name() == u"dxfs")
            reader.skipCurrentElement();
        else if (reader.name() == u"numFmt")
            ownFormats.insert(formatId,
                              cellFormatOfCode(attributes.value(u"formatCode"_s).toString()));
        else if (reader.name() == u"font")
            struckFonts.append(readIsStruckOut(reader));
        else if (reader.name() == u"xf")
            styles.append({ownFormats.value(formatId, cellFormatOfId(formatId)),
                           struckFonts.value(attributes.value(u"fontId"_s).toInt())});
    }
    return statusOfXml(reader);
}

Result<WorksheetRows> readWorksheet(const QByteArray &xml, const WorkbookCommons &commons,
                                    qint64 sizeLimit)
{
    return WorksheetParser(xml, commons).read(sizeLimit);
}

bool isXmlTrue(QStringView value)
{
    return value == u"1" || value == u"true";
}

} // namespace dam
