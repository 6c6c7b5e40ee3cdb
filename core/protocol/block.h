#pragma once

#include "base/names.h"
#include "base/result.h"
#include "base/text.h"

namespace dam {

enum class Table { Coil, DiscreteInput, Holding, Input, File };

inline constexpr Names<Table, 5> tableNames{{{Table::Coil, "coil"},
                                             {Table::DiscreteInput, "discrete"},
                                             {Table::Holding, "holding"},
                                             {Table::Input, "input"},
                                             {Table::File, "file"}}};

bool holdsBits(Table table);
bool isWritable(Table table);
/// How many bits or words one request may read.
int readLimit(Table table);
Text titleOf(Table table);

/// Adjacent bits or words of one table, by wire address.
struct Block
{
    Table table = Table::Holding;
    int address = 0;
    int count = 1;
    int file = 0; ///< only for Table::File

    int end() const { return address + count; }
    bool contains(const Block &other) const;
    bool overlaps(const Block &other) const
    {
        return table == other.table && file == other.file && address < other.end()
               && other.address < end();
    }
    /// The number that manuals and PLCs use: 40129 for holding register 128.
    QString manualNumber() const;
    /// The other way round, from five or six digits.
    static Result<Block> fromManualNumber(const QString &text);
    Text describe() const;

    bool operator==(const Block &) const = default;
};

} // namespace dam
