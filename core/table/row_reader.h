#pragma once

#include "base/result.h"

#include <string_view>
#include <vector>

namespace dam {

class Workbook;

/// The source of rows for every reader of tables. It takes a workbook, or CSV as people save it: in
/// any encoding that decodeTable() knows, with commas, semicolons or tabs, any line ending,
/// padding, blank rows and comments. It works on bytes, for speed.
class RowReader
{
public:
    /// The one place where a file's format is recognised. Of a workbook it reads the active sheet.
    static Result<RowReader> open(const QByteArray &bytes);
    static Result<RowReader> open(const Workbook &workbook, const QString &sheetName);

    /// Goes on with more whole rows of a file in UTF-8, after next() has returned false.
    void continueWith(QByteArray rows);

    /// Moves to the next row that has something in it. Returns false at the end.
    bool next();
    bool nextOrComment();
    bool isAtComment() const;
    /// Up to the last cell that is not empty.
    qsizetype size() const { return std::ssize(m_cells); }
    /// Trimmed and unquoted. Beyond size(), empty.
    std::string_view cell(qsizetype column) const;
    QString text(qsizetype column) const;
    qint64 line() const { return m_rowLine; }
    double fraction() const { return double(m_position) / double(m_bytes.size()); }

    /// Empty if the cell is no number. A point and a comma both mark decimals.
    std::optional<double> number(qsizetype column);
    /// Fails if the numbers that number() has met leave one like "1,200" in doubt.
    Result<> checkDecimalMarks() const;

    /// Says that the encoding was a guess, or that rows were left out. Usually empty.
    Text notice() const;
    const Text &encodingNotice() const { return m_encodingNotice; }
    /// The rows of a workbook that are hidden or struck out.
    const QList<qint64> &leftOutLines() const { return m_leftOutLines; }

    /// An error about the present row.
    Error error(const Text &cause, const Text &remedy) const;

private:
    struct MarkUse
    {
        bool marksDecimals = false;
        bool isCertain = false; ///< it stood where it cannot group thousands
        qint64 doubtfulLine = 0; ///< where it first stood before exactly three digits
    };

    explicit RowReader(QByteArray utf8);
    void chooseSeparator();
    void readRow();
    std::string_view readCell();

    QByteArray m_bytes;
    qsizetype m_position = 0;
    qint64 m_line = 1;
    qint64 m_rowLine = 1;
    char m_separator = ',';
    std::vector<std::string_view> m_cells;
    MarkUse m_point;
    MarkUse m_comma;
    Text m_encodingNotice;
    QList<qint64> m_leftOutLines;
};

/// A spreadsheet writes one as "#N/A" or "#DIV/0!".
bool isBrokenFormula(const QString &cell);
Error mayGroupThousandsError(qint64 line);

} // namespace dam
