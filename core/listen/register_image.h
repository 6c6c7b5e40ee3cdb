#pragma once

#include "control/snapshot.h"

#include <QHash>

namespace dam {

/// The bits and words of one module, as they were last overheard.
class RegisterImage
{
public:
    /// A live value counts as stale after `freshUntil`.
    void store(const Block &block, const Words &words, TimePoint time, TimePoint freshUntil);
    /// For a read that failed: its live values are stale.
    void expire(const Block &block);
    void expireAll();
    /// For a write that may or may not have taken effect.
    void doubt(const Block &block, const Words &words);
    /// Whether such a write may have left other words there than these.
    bool castsDoubtOn(const Block &block, const Words &words) const;
    /// For words that have lost their meaning.
    void outdate(const Block &block);

    std::optional<quint16> word(Table table, int address) const;
    struct Word
    {
        Block place;
        quint16 value = 0;
        TimePoint heardAt;
    };
    /// By table and address.
    QList<Word> words() const;
    Sample sampleOf(const Model &model, const Point &point, TimePoint now) const;

private:
    struct Cell
    {
        quint16 word = 0;
        bool isInDoubt = false;
        TimePoint heardAt;
        TimePoint freshUntil;
    };

    /// What may have been written where nothing has been heard.
    struct UnsureWrite
    {
        quint16 word = 0;
        bool hasVaried = false;
    };

    QHash<int, Cell> m_cells;
    QHash<int, UnsureWrite> m_unsureWrites;
};

} // namespace dam
