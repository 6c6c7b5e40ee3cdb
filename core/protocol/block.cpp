#include "protocol/block.h"
#include <QRegularExpression>

namespace dam {

namespace {

constexpr QStringView tablePrefixes = u"0143";

} // namespace

bool holdsBits(Table table)
{
    return table == Table::Coil || table == Table::DiscreteInput;
}

bool isWritable(Table table)
{
    return table != Table::DiscreteInput && table != Table::Input;
}

int readLimit(Table table)
{
    if (holdsBits(table))
        return 2000;
    if (table == Table::File)
        return 121;
    return 125;
}

Text titleOf(Table table)
{
    switch (table) {
    case Table::Coil:
        return Text::tr("coil");
    case Table::DiscreteInput:
        return Text::tr("discrete input");
    case Table::Holding:
        return Text::tr("holding register");
    case Table::Input:
        return Text::tr("input register");
    case Table::File:
        break;
    }
    return Text::tr("file record");
}

bool Block::contains(const Block &other) const
{
    // Record numbers count bytes but lengths count words, so file blocks do not nest.
    if (table == Table::File)
        return *this == other;
    return table == other.table && address <= other.address && other.end() <= end();
}

QString Block::manualNumber() const
{
    if (table == Table::File)
        return {};

    // The vendor's manuals go to six digits from register 1000 on.
    const int digits = address + 1 < 1000 ? 4 : 5;
    return tablePrefixes.at(qsizetype(table))
           + QString::number(address + 1).rightJustified(digits, u'0');
}

Result<Block> Block::fromManualNumber(const QString &text)
{
    static const QRegularExpression form(uR"(^([0134])[xX]?(\d{4,5})\z)"_s);
    const auto parts = form.match(text.normalized(QString::NormalizationForm_KC).trimmed());
    if (parts.captured().startsWith(u"0x", Qt::CaseInsensitive)) {
        return Error{
            Error::BadInput,
            Text::tr("“%1” looks like a wire address in hex, which does not say its table.")
                .arg(text),
            Text::tr("Add 1, and put the table's digit in front: holding register 0x0010 is 40017, "
                     "and coil 0x0010 is 00017.")};
    }
    const int number = parts.captured(2).toInt();
    if (number < 1 || number > 0x10000) {
        return Error{
            Error::BadInput, Text::tr("“%1” is not an address as manuals print it.").arg(text),
            Text::tr(
                "Write all five or six digits: 00001 is the first coil, 10001 the first discrete "
                "input, 30001 the first input register and 40001 the first holding register.")};
    }
    return Block{Table(tablePrefixes.indexOf(parts.captured(1))), number - 1};
}

Text Block::describe() const
{
    if (table == Table::File)
        return Text::tr("file %1, offset %2, %3 words").arg(file, address, count);
    const QString span =
        count == 1 ? QString::number(address) : u"%1–%2"_s.arg(address).arg(end() - 1);
    return Text::plain(u"%1 %2"_s).arg(titleOf(table), span);
}

} // namespace dam
