#include "protocol/block.h"

namespace dam {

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
    return holdsBits(table) ? 2000 : table == Table::File ? 121 : 125;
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
    constexpr std::array prefixes{u'0', u'1', u'4', u'3'};
    // The vendor's manuals go to six digits from register 1000 on.
    const int digits = address + 1 < 1000 ? 4 : 5;
    return prefixes.at(size_t(table)) + QString::number(address + 1).rightJustified(digits, u'0');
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
