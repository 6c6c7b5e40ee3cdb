#pragma once

#include "base/names.h"
#include "base/text.h"

#include <QMap>
#include <QStringList>

namespace dam {

/// What a column of an I/O list holds.
enum class ListField {
    Tag,
    Description,
    Module,
    Model,
    Port,
    Address,
    Type,
    Channel,
    Signal,
    Scale,
    Range, ///< either of the two before
    Low,
    High,
    Unit,
    Fail,
    Timeout,
    Terminal,
    Feedback,
    Details, ///< all else about a module, in a list that we have written
};

inline constexpr Names<ListField, 19> listFieldNames{{{ListField::Tag, "tag"},
                                                      {ListField::Description, "description"},
                                                      {ListField::Module, "module"},
                                                      {ListField::Model, "model"},
                                                      {ListField::Port, "port"},
                                                      {ListField::Address, "address"},
                                                      {ListField::Type, "type"},
                                                      {ListField::Channel, "channel"},
                                                      {ListField::Signal, "signal"},
                                                      {ListField::Scale, "scale"},
                                                      {ListField::Range, "range"},
                                                      {ListField::Low, "low"},
                                                      {ListField::High, "high"},
                                                      {ListField::Unit, "unit"},
                                                      {ListField::Fail, "fail"},
                                                      {ListField::Timeout, "timeout"},
                                                      {ListField::Terminal, "terminal"},
                                                      {ListField::Feedback, "feedback"},
                                                      {ListField::Details, "details"}}};

/// It is understood as a heading too, in either language.
Text titleOf(ListField field);

using ListColumns = QMap<ListField, qsizetype>;

/// Where several headings fit a field, the one that fits best has it.
ListColumns guessListColumns(const QStringList &headings);

} // namespace dam
