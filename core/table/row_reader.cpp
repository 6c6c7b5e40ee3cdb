#include "table/row_reader.h"

#include "base/text_encoding.h"
#include "table/csv_writer.h"

#include <QMap>
#include <QRegularExpression>

#include "table/workbook.h"
#include <charconv>
#include <cmath>

namespace dam {

namespace {

std::string_view trimmedCell(std::string_view cell)
{
    constexpr std::array<std::string_view, 4> blanks{" ", "\t", "\xC2\xA0", "\xE3\x80\x80"};
    const auto mayBeBlank = [](char byte) { return quint8(byte) <= ' ' || quint8(byte) >= 0x80; };
    for (size_t before = 0; before != cell.size() && !cell.empty()
                            && (mayBeBlank(cell.front()) || mayBeBlank(cell.back()));) {
        before = cell.size();
        for (const std::string_view blank : blanks) {
            if (cell.starts_with(blank))
                cell.remove_prefix(blank.size());
            if (cell.ends_with(blank))
                cell.remove_suffix(blank.size());
        }
    }
    return cell;
}

std::optional<double> plainNumber(std::string_view digits)
{
    if (digits.starts_with('+') && !digits.starts_with("+-"))
        digits.remove_prefix(1);
    double value = 0;
    const char *end = digits.data() + digits.size();
    const auto result = std::from_chars(digits.data(), end, value);
    if (result.ec == std::errc() && result.ptr == end && std::isfinite(value))
        return value;
    return std::nullopt;
}

/// Whether "1.200" could be twelve hundred.
bool mayGroupThousands(std::string_view digits, size_t mark)
{
    const size_t first = digits.find_first_not_of("+-");
    return digits.size() - mark == 4 && mark > first && mark - first <= 3 && digits[first] != '0';
}

/// Takes out grouping that leaves no doubt, as in "1,234.5" and "1 234", and wide characters.
QByteArray withoutDressing(const QString &cell)
{
    static const QRegularExpression grouped(
        uR"(^[+-]?\d{1,3}(?|([ '’])\d{3}(?:\1\d{3})*(?:[.,]\d+)?|([.,])\d{3}(?:\1\d{3})*(?!\1)[.,]\d+)$)"_s);
    QString text = cell.normalized(QString::NormalizationForm_KC).replace(u'−', u'-');
    if (const auto match = grouped.match(text); match.hasMatch())
        text.remove(match.captured(1));
    return text.toUtf8();
}

/// A row that begins with a broken formula must not be skipped.
bool isComment(std::string_view firstCell)
{
    return firstCell.starts_with('#')
           && !isBrokenFormula(QString::fromUtf8(firstCell.data(), std::ssize(firstCell)));
}

int countRowsWith(char separator, QByteArrayView bytes)
{
    int rows = 0;
    bool isQuoted = false;
    bool isCounted = false;
    for (const char byte : bytes) {
        isQuoted = isQuoted != (byte == '"');
        if (!isQuoted && (byte == '\n' || byte == '\r'))
            isCounted = false;
        else if (!isQuoted && byte == separator && !std::exchange(isCounted, true))
            ++rows;
    }
    return rows;
}

} // namespace

Result<RowReader> RowReader::open(const QByteArray &bytes)
{
    if (Workbook::claims(bytes)) {
        const auto workbook = Workbook::open(bytes);
        if (!workbook)
            return workbook.error();
        return open(*workbook, workbook->activeSheet());
    }
    if (QByteArrayView(bytes).isValidUtf8() && !bytes.left(4).contains('\0'))
        return RowReader(bytes);
    const auto decoded = decodeTable(bytes);
    if (!decoded)
        return decoded.error();
    RowReader reader(decoded->text.toUtf8());
    reader.m_encodingNotice = decoded->notice;
    return reader;
}

Result<RowReader> RowReader::open(const Workbook &workbook, const QString &sheetName)
{
    const auto rows = workbook.read(sheetName);
    if (!rows)
        return rows.error();
    RowReader reader(rows->text);
    reader.m_separator = '\t';
    reader.m_leftOutLines = rows->leftOut;
    return reader;
}

RowReader::RowReader(QByteArray utf8)
    : m_bytes(std::move(utf8))
    , m_position(m_bytes.startsWith(byteOrderMark) ? byteOrderMark.size() : 0)
{
    // DOS ended its files with Ctrl-Z.
    if (m_bytes.endsWith('\x1A'))
        m_bytes.chop(1);
    chooseSeparator();
}

// The separator that splits the most rows. A comma needs a clear lead, as it may mark decimals.
void RowReader::chooseSeparator()
{
    constexpr qsizetype bytesToTry = 8192;
    int bestScore = 0;
    for (const char separator : {'\t', ';', '|', ','}) {
        const int score = countRowsWith(
            separator, QByteArrayView(m_bytes).first(std::min(m_bytes.size(), bytesToTry)));
        if (score > (separator == ',' ? 2 * bestScore : bestScore)) {
            m_separator = separator;
            bestScore = score;
        }
    }
}

void RowReader::continueWith(QByteArray rows)
{
    m_cells.clear();
    m_bytes = std::move(rows);
    m_position = 0;
}

bool RowReader::next()
{
    while (nextOrComment()) {
        if (!isAtComment())
            return true;
    }
    return false;
}

bool RowReader::isAtComment() const
{
    return isComment(cell(0));
}

bool RowReader::nextOrComment()
{
    while (m_position < m_bytes.size()) {
        readRow();
        while (!m_cells.empty() && m_cells.back().empty())
            m_cells.pop_back();
        if (!m_cells.empty() && !m_cells.front().starts_with("sep="))
            return true;
    }
    return false;
}

void RowReader::readRow()
{
    const char *bytes = m_bytes.constData(); // ends in a zero, so looking one ahead is safe
    m_cells.clear();
    m_rowLine = m_line++;
    do
        m_cells.push_back(readCell());
    while (bytes[m_position++] == m_separator);
    if (m_position < m_bytes.size() && bytes[m_position - 1] == '\r' && bytes[m_position] == '\n')
        ++m_position;
    m_position = std::min(m_position, m_bytes.size());
}

std::string_view RowReader::readCell()
{
    const char *bytes = m_bytes.constData();
    while (bytes[m_position] == ' ')
        ++m_position;
    const qsizetype start = m_position;
    const bool isQuoted = bytes[start] == '"';
    for (bool isInside = false; m_position < m_bytes.size(); ++m_position) {
        const char byte = bytes[m_position];
        if (isQuoted && byte == '"')
            isInside = !isInside;
        else if (isInside)
            m_line += byte == '\n' ? 1 : 0;
        else if (byte == m_separator || byte == '\n' || byte == '\r')
            break;
    }
    const std::string_view cell = trimmedCell({bytes + start, size_t(m_position - start)});
    if (isQuoted && cell.size() >= 2 && cell.back() == '"')
        return trimmedCell(cell.substr(1, cell.size() - 2));
    return cell;
}

std::string_view RowReader::cell(qsizetype column) const
{
    return column < size() ? m_cells[size_t(column)] : std::string_view();
}

QString RowReader::text(qsizetype column) const
{
    const std::string_view bytes = cell(column);
    return withoutFormulaGuard(
        QString::fromUtf8(bytes.data(), std::ssize(bytes)).replace(u"\"\""_s, u"\""_s));
}

std::optional<double> RowReader::number(qsizetype column)
{
    const auto parse = [this](std::string_view digits) -> std::optional<double> {
        std::array<char, 64> buffer; // NOLINT(*-member-init): filled below, millions of times
        if (digits.empty() || digits.size() > buffer.size())
            return std::nullopt;
        size_t mark = digits.size();
        for (size_t i = 0; i < digits.size(); ++i) {
            buffer[i] = digits[i] == ',' ? '.' : digits[i];
            mark = buffer[i] == '.' ? i : mark;
        }
        const auto value = plainNumber({buffer.data(), digits.size()});
        if (value && mark < digits.size()) {
            MarkUse &use = digits[mark] == '.' ? m_point : m_comma;
            use.marksDecimals = true;
            if (!mayGroupThousands(digits, mark))
                use.isCertain = true;
            else if (use.doubtfulLine == 0)
                use.doubtfulLine = m_rowLine;
        }
        return value;
    };
    if (const auto value = parse(cell(column)); value || cell(column).empty())
        return value;
    return parse(withoutDressing(text(column)).toStdString());
}

Result<> RowReader::checkDecimalMarks() const
{
    // Where commas part the cells, the comma in "1,200" more likely groups thousands.
    const bool isCommaSuspect = m_point.marksDecimals || (m_separator == ',' && !m_comma.isCertain);
    const qint64 line = std::max(m_comma.marksDecimals ? m_point.doubtfulLine : 0,
                                 isCommaSuspect ? m_comma.doubtfulLine : 0);
    if (line == 0)
        return {};
    return mayGroupThousandsError(line);
}

Text RowReader::notice() const
{
    constexpr int mostNamed = 20;
    if (m_leftOutLines.isEmpty())
        return m_encodingNotice;
    QStringList lines;
    for (const qint64 line : m_leftOutLines.mid(0, mostNamed))
        lines.append(QString::number(line));
    if (m_leftOutLines.size() > mostNamed)
        lines.append(u"…"_s);
    return Text::tr("These rows are hidden or struck out, and are left out: %1.")
        .arg(lines.join(u", "));
}

Error RowReader::error(const Text &cause, const Text &remedy) const
{
    return {Error::BadInput, Text::tr("Line %1: %2").arg(m_rowLine, cause), remedy};
}

bool isBrokenFormula(const QString &cell)
{
    static const QRegularExpression form(uR"(^#(N/A|[A-Z/0]+[!?])$)"_s);
    return cell.contains(form);
}

Error mayGroupThousandsError(qint64 line)
{
    return {Error::BadInput,
            Text::tr("The point or comma in the number on line %1 may group thousands, so the "
                     "number could be a thousand times larger.")
                .arg(line),
            Text::tr("Use one decimal mark, and no thousands separator.")};
}

} // namespace dam
