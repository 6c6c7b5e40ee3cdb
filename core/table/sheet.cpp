#include "table/sheet.h"

#include "base/files.h"
#include "table/csv_writer.h"
#include "table/workbook_writer.h"

namespace dam {

Sheet Sheet::of(const QStringList &headings, const QList<QStringList> &rows)
{
    return {headings, rows.size(), [rows](qsizetype row) { return rows.at(row); }};
}

Sheet Sheet::of(const QList<Text> &headings, const QList<QStringList> &rows)
{
    return of(wordsOf(headings), rows);
}

QStringList wordsOf(const QList<Text> &texts)
{
    QStringList words;
    for (const Text &text : texts)
        words.append(text.toString());
    return words;
}

QByteArray csvOf(const Sheet &sheet, const Progress &progress)
{
    constexpr int rowsPerReport = 4096;
    QByteArray bytes = byteOrderMark.toByteArray() + csvLine(sheet.headings);
    for (qsizetype row = 0; row < sheet.rowCount && !progress.stop.stop_requested(); ++row) {
        bytes += csvLine(sheet.rowAt(row));
        if (row % rowsPerReport == 0)
            progress.report(double(row) / double(sheet.rowCount), {});
    }
    return bytes;
}

QString clipboardTextOf(const Sheet &sheet)
{
    QByteArray lines = csvLine(sheet.headings, u'\t');
    for (qsizetype row = 0; row < sheet.rowCount; ++row)
        lines += csvLine(sheet.rowAt(row), u'\t');
    return QString::fromUtf8(lines);
}

bool isWorkbookName(const QString &path)
{
    return path.endsWith(u".xlsx", Qt::CaseInsensitive);
}

Result<> saveSheet(const QString &path, const Sheet &sheet, const Progress &progress)
{
    const Result<QByteArray> bytes =
        isWorkbookName(path) ? workbookOf({sheet}, progress) : csvOf(sheet, progress);
    if (!bytes)
        return bytes.error();
    if (progress.stop.stop_requested())
        return Error::cancelled();
    return saveFile(path, *bytes);
}

} // namespace dam
