#pragma once

#include "base/result.h"
#include "table/cell_format.h"

#include <QStringList>

namespace dam {

/// A cell's text, of which some words may be struck out.
struct RichText
{
    QString standing;
    /// The part of that with a font of its own. It stands even if the cell's font is struck out.
    QString ownFont;
    bool hasStruckWords = false;
};

/// What a workbook holds once for all its sheets.
struct WorkbookCommons
{
    struct Style
    {
        CellFormat format = CellFormat::Number;
        bool isStruckOut = false;
    };

    QList<RichText> strings;
    QList<Style> styles;
    bool countsFrom1904 = false;

    Result<> readStrings(const QByteArray &xml);
    Result<> readStyles(const QByteArray &xml);
};

struct WorksheetRows
{
    /// In UTF-8, with tabs. Each row is on the line that has its number.
    QByteArray text;
    /// Hidden, or with a cell that is struck out. Their lines are empty.
    QList<qint64> leftOut;
};

/// A merged cell counts for each row that it covers. Fails if the text would pass `sizeLimit`.
Result<WorksheetRows> readWorksheet(const QByteArray &xml, const WorkbookCommons &commons,
                                    qint64 sizeLimit);

/// Of an XML attribute that holds a boolean.
bool isXmlTrue(QStringView value);

} // namespace dam
