#include "table/workbook_writer.h"

#include "base/literals.h"
#include "table/workbook.h"

#include <cmath>

#include <QRegularExpression>

namespace dam {

namespace {

constexpr QByteArrayView contentTypesXml =
    R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>
%1
<Override PartName="/xl/styles.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"/>
</Types>)";

// What each sheet adds to three of these, with its number and its title.
constexpr QLatin1StringView sheetTypeXml(
    R"(<Override PartName="/xl/worksheets/sheet%1.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/>)");
constexpr QLatin1StringView sheetLinkXml(
    R"(<Relationship Id="rId%1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet%1.xml"/>)");
constexpr QLatin1StringView sheetNameXml(R"(<sheet name="%2" sheetId="%1" r:id="rId%1"/>)");

constexpr QByteArrayView packageLinksXml =
    R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Id="rId1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/>
</Relationships>)";

constexpr QByteArrayView workbookLinksXml =
    R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
%1
<Relationship Id="styles" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/>
</Relationships>)";

constexpr QByteArrayView workbookXml =
    R"(<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
<sheets>%1</sheets>
</workbook>)";

/// Style 1 is bold, for the headings.
constexpr QByteArrayView stylesXml =
    R"(<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>)";

/// The headings stay in sight.
constexpr QByteArrayView sheetStartXml =
    R"(<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>)";

QByteArray columnLettersOf(qsizetype column)
{
    QByteArray letters;
    for (++column; column > 0; column = (column - 1) / 26)
        letters.prepend(char('A' + (column - 1) % 26));
    return letters;
}

QByteArray xmlTextOf(const QString &cell)
{
    const QString marked = cell.toHtmlEscaped().replace(u"_x"_s, u"_x005F_x"_s);
    QString escaped;
    for (const QChar character : marked) {
        const bool isControl = character < u' ' && character != u'\n' && character != u'\t';
        if (isControl || character.unicode() >= 0xFFFE)
            escaped += QString::asprintf("_x%04X_", character.unicode());
        else
            escaped += character;
    }
    return escaped.toUtf8();
}

bool isWrittenAsNumber(const QString &cell, bool isInNumberColumn)
{
    bool isNumber = false;
    const double number = cell.toDouble(&isNumber);
    return isNumber && std::isfinite(number)
           && (isInNumberColumn || QString::number(number, 'g', 15) == cell);
}

QByteArray rowXmlOf(const QStringList &cells, qsizetype number, qsizetype firstNumberColumn)
{
    const bool isHeadings = number == 1;
    const QByteArray rowName = QByteArray::number(number);
    QByteArray xml = "<row r=\"" + rowName + "\">";
    for (qsizetype i = 0; i < cells.size(); ++i) {
        if (cells[i].isEmpty())
            continue;
        xml += "<c r=\"" + columnLettersOf(i) + rowName + (isHeadings ? "\" s=\"1\"" : "\"");
        if (!isHeadings && isWrittenAsNumber(cells[i], i >= firstNumberColumn))
            xml += "><v>" + cells[i].trimmed().toLatin1() + "</v></c>";
        else
            xml += R"( t="inlineStr"><is><t xml:space="preserve">)" + xmlTextOf(cells[i])
                   + "</t></is></c>";
    }
    return xml + "</row>\n";
}

QByteArray columnWidthsXmlOf(const Sheet &sheet)
{
    constexpr qsizetype rowsToMeasure = 50;
    constexpr qsizetype narrowest = 10;
    constexpr qsizetype widest = 40;
    QList<QStringList> rows{sheet.headings};
    for (qsizetype row = 0; row < std::min(sheet.rowCount, rowsToMeasure); ++row)
        rows.append(sheet.rowAt(row));
    QByteArray xml = "<cols>";
    for (qsizetype i = 0; i < sheet.headings.size(); ++i) {
        qsizetype width = narrowest;
        // A Chinese character has more bytes, and is wider too.
        for (const QStringList &cells : std::as_const(rows))
            width = std::clamp(cells.value(i).toUtf8().size() + 2, width, widest);
        xml += uR"(<col min="%1" max="%1" width="%2" customWidth="1"/>)"_s.arg(i + 1)
                   .arg(width)
                   .toLatin1();
    }
    return xml + "</cols>";
}

Result<QByteArray> worksheetXmlOf(const Sheet &sheet, const Progress &progress)
{
    constexpr int rowsPerReport = 4096;
    const QByteArrayView end = "</sheetData></worksheet>";
    QByteArray rows = sheetStartXml.toByteArray() + columnWidthsXmlOf(sheet) + "<sheetData>"
                      + rowXmlOf(sheet.headings, 1, sheet.firstNumberColumn);
    for (qsizetype row = 0; row < sheet.rowCount; ++row) {
        if (progress.stop.stop_requested())
            return Error::cancelled();
        rows += rowXmlOf(sheet.rowAt(row), row + 2, sheet.firstNumberColumn);
        // That limit comes long before Excel's million rows.
        if (rows.size() + end.size() > Workbook::unpackLimit)
            return oversizedWorkbookError(Workbook::unpackLimit);
        if (row % rowsPerReport == 0)
            progress.report(double(row) / double(sheet.rowCount), {});
    }
    return rows.append(end);
}

} // namespace

Result<QByteArray> workbookOf(const QList<Sheet> &sheets, const Progress &progress)
{
    constexpr qsizetype longestTitle = 31;
    static const QRegularExpression forbidden(uR"([\\/?*:\[\]])"_s);

    ZipParts parts{{u"_rels/.rels"_s, packageLinksXml.toByteArray()},
                   {u"xl/styles.xml"_s, stylesXml.toByteArray()}};
    QString types;
    QString links;
    QString names;
    for (qsizetype i = 0; i < sheets.size(); ++i) {
        const QString number = QString::number(i + 1);
        if (const auto made = storeIn(parts[u"xl/worksheets/sheet%1.xml"_s.arg(number)],
                                      worksheetXmlOf(sheets[i], progress));
            !made)
            return made.error();
        types += sheetTypeXml.arg(number);
        links += sheetLinkXml.arg(number);
        names += sheetNameXml.arg(number, QString(sheets[i].title)
                                              .remove(forbidden)
                                              .simplified()
                                              .left(longestTitle)
                                              .toHtmlEscaped());
    }
    parts.insert(u"[Content_Types].xml"_s,
                 QString::fromLatin1(contentTypesXml).arg(types).toUtf8());
    parts.insert(u"xl/_rels/workbook.xml.rels"_s,
                 QString::fromLatin1(workbookLinksXml).arg(links).toUtf8());
    parts.insert(u"xl/workbook.xml"_s, QString::fromLatin1(workbookXml).arg(names).toUtf8());
    return ZipArchive::pack(parts);
}

} // namespace dam
