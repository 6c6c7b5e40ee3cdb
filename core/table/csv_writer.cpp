#include "table/csv_writer.h"

#include "base/literals.h"

namespace dam {

namespace {

bool looksLikeFormula(QStringView cell)
{
    bool isNumber = false;
    const bool isFinite = qIsFinite(cell.toDouble(&isNumber));
    return !cell.isEmpty() && QStringView(u"=+-@\t\r").contains(cell.front())
           && !(isNumber && isFinite);
}

} // namespace

QByteArray csvLine(const QStringList &cells, QChar separator)
{
    QStringList written;
    for (QString cell : cells) {
        if (looksLikeFormula(cell))
            cell.prepend(u'\'');
        if (std::ranges::any_of(std::as_const(cell),
                                [](QChar c) { return QStringView(u",;\"\t\r\n").contains(c); }))
            cell = u'"' + cell.replace(u'"', u"\"\""_s) + u'"';
        written.append(cell);
    }
    return written.join(separator).toUtf8() + "\r\n";
}

QString withoutFormulaGuard(const QString &cell)
{
    if (cell.startsWith(u'\'') && looksLikeFormula(QStringView(cell).sliced(1)))
        return cell.sliced(1);
    return cell;
}

} // namespace dam
