#include "listen/register_image.h"

namespace dam {

namespace {

// A master that scans every address must not fill the memory.
constexpr qsizetype mostCells = 16384;

constexpr int addressBits = 17;

int cellKey(Table table, int address)
{
    return int(table) << addressBits | address;
}

/// Many masters read and write only the word of an output that ever changes.
bool fitsInLowWord(const Model &model, const Point &point)
{
    const auto isShort = [](const Range &range) { return range.last.value <= 0xFFFF; };
    return point.type == Point::Analog && point.isWritable() && point.block.count == 2
           && std::ranges::all_of(model.channelOf(point)->ranges, isShort);
}

} // namespace

void RegisterImage::store(const Block &block, const Words &words, TimePoint time,
                          TimePoint freshUntil)
{
    for (int i = 0; i < block.count; ++i) {
        const int key = cellKey(block.table, block.address + i);
        if (m_cells.size() < mostCells || m_cells.contains(key))
            m_cells.insert(key, {words[i], false, time, freshUntil});
    }
}

void RegisterImage::expire(const Block &block)
{
    for (int address = block.address; address < block.end(); ++address) {
        if (const auto cell = m_cells.find(cellKey(block.table, address)); cell != m_cells.end())
            cell->freshUntil = TimePoint::min();
    }
}

void RegisterImage::expireAll()
{
    for (Cell &cell : m_cells)
        cell.freshUntil = TimePoint::min();
}

void RegisterImage::doubt(const Block &block, const Words &words)
{
    for (int i = 0; i < block.count; ++i) {
        const int key = cellKey(block.table, block.address + i);
        if (const auto cell = m_cells.find(key); cell != m_cells.end())
            cell->isInDoubt = cell->isInDoubt || cell->word != words[i];
        else if (const auto write = m_unsureWrites.find(key); write != m_unsureWrites.end())
            write->hasVaried = write->hasVaried || write->word != words[i];
        else if (m_unsureWrites.size() < mostCells)
            m_unsureWrites.insert(key, {words[i]});
    }
}

bool RegisterImage::castsDoubtOn(const Block &block, const Words &words) const
{
    for (int i = 0; i < block.count; ++i) {
        const auto write = m_unsureWrites.constFind(cellKey(block.table, block.address + i));
        if (write != m_unsureWrites.cend() && (write->hasVaried || write->word != words[i]))
            return true;
    }
    return false;
}

void RegisterImage::outdate(const Block &block)
{
    for (int address = block.address; address < block.end(); ++address) {
        if (const auto cell = m_cells.find(cellKey(block.table, address)); cell != m_cells.end())
            cell->isInDoubt = true;
    }
}

std::optional<quint16> RegisterImage::word(Table table, int address) const
{
    const auto cell = m_cells.constFind(cellKey(table, address));
    if (cell == m_cells.cend())
        return std::nullopt;
    return cell->word;
}

QList<RegisterImage::Word> RegisterImage::words() const
{
    QList<int> keys = m_cells.keys();
    std::ranges::sort(keys);
    QList<Word> all;
    for (const int key : std::as_const(keys)) {
        const Block place{Table(key >> addressBits), key % (1 << addressBits)};
        all.append({place, m_cells[key].word, m_cells[key].heardAt});
    }
    return all;
}

Sample RegisterImage::sampleOf(const Model &model, const Point &point, TimePoint now) const
{
    const Block &block = point.block;
    const int highWordAt = block.address + (point.isHighWordFirst ? 0 : 1);
    const bool isShort = fitsInLowWord(model, point);
    Sample sample{.quality = Quality::Good};
    for (int address = block.address; address < block.end(); ++address) {
        const auto cell = m_cells.constFind(cellKey(block.table, address));
        if (isShort && address == highWordAt) {
            sample.words.append(word(block.table, address).value_or(0));
            continue;
        }
        if (cell == m_cells.cend())
            return {};
        // Words from two replies may never have stood in the module together.
        const bool isTorn = sample.heardAt && sample.heardAt != cell->heardAt;
        if (isTorn || cell->isInDoubt || (point.isLive && now > cell->freshUntil))
            sample.quality = Quality::Stale;
        sample.words.append(cell->word);
        sample.heardAt = cell->heardAt;
    }
    return sample;
}

} // namespace dam
