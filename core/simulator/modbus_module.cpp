#include "simulator/modbus_module.h"

namespace dam::sim {

void ModbusModule::declare(Table table, int first, int count, quint16 value, int largest)
{
    const Lock held = lock();
    for (int address = first; address < first + count; ++address)
        m_cells[keyOf(table, address)] = {value, largest};
}

quint16 ModbusModule::peek(Table table, int address)
{
    const Lock held = catchUp();
    return cell(table, address);
}

QList<Words> ModbusModule::peek(const QList<Block> &blocks)
{
    const Lock held = catchUp();
    QList<Words> contents;
    for (const Block &block : blocks) {
        Words &words = contents.emplace_back();
        for (int address = block.address; address < block.end(); ++address)
            words.append(cell(block.table, address));
    }
    return contents;
}

void ModbusModule::poke(Table table, int address, quint16 value)
{
    const Lock held = catchUp();
    cell(table, address) = value;
}

void ModbusModule::freeze(Table table, int address)
{
    const Lock held = lock();
    m_cells.at(keyOf(table, address)).isFrozen = true;
}

void ModbusModule::setOutputListener(std::function<void(const Terminals &)> listener)
{
    const Lock held = lock();
    m_outputListener = std::move(listener);
}

void ModbusModule::announceOutput(const Terminals &terminals) const
{
    if (m_outputListener)
        m_outputListener(terminals);
}

std::optional<QByteArray> ModbusModule::handle(const QByteArray &request)
{
    const quint8 function = byteAt(request, 0);
    const bool isKnown =
        (function >= 0x01 && function <= 0x06) || function == 0x0F || function == 0x10;
    if (!isKnown)
        return refuse(request, Refusal::Function);
    if (function >= 0x05)
        countWrite();
    if (function <= 0x06 ? request.size() != 5 : request.size() < 7)
        return refuse(request, Refusal::Value);
    if (function <= 0x04)
        return read(request, Table(function - 1));

    const int field = wordAt(request, 3);
    if (function == 0x06)
        return write(request, Table::Holding, {quint16(field)});
    // One manual switches a coil on with 00 01, where the standard has FF 00.
    if (function == 0x05)
        return field > 1 && field != 0xFF00 ? refuse(request, Refusal::Value)
                                            : write(request, Table::Coil, {quint16(field != 0)});

    const QByteArray data = request.sliced(6);
    const int size = function == 0x0F ? (field + 7) / 8 : 2 * field;
    if (byteAt(request, 5) != size || data.size() != size)
        return refuse(request, Refusal::Value);
    if (function == 0x0F)
        return write(request, Table::Coil, unpackBits(data, field));
    return write(request, Table::Holding, unpackWords(data));
}

std::optional<QByteArray> ModbusModule::read(const QByteArray &request, Table table)
{
    const int first = wordAt(request, 1);
    const int count = wordAt(request, 3);
    if (count < 1 || count > readLimit(table))
        return refuse(request, Refusal::Value);
    Words values;
    for (int address = first; address < first + count; ++address) {
        if (!has(table, address))
            return refuse(request, Refusal::Address);
        values.append(cell(table, address));
    }
    const QByteArray data = holdsBits(table) ? packBits(values) : packWords(values);
    return request.first(1) + char(data.size()) + data;
}

std::optional<QByteArray> ModbusModule::write(const QByteArray &request, Table table,
                                              const Words &values)
{
    const int first = wordAt(request, 1);
    for (int i = 0; i < values.size(); ++i) {
        const auto found = m_cells.find(keyOf(table, first + i));
        if (found == m_cells.end() || found->second.largest == readOnly)
            return refuse(request, Refusal::Address);
        if (values[i] > found->second.largest || !accepts(table, first + i, values[i]))
            return refuse(request, Refusal::Value);
    }
    for (int i = 0; i < values.size(); ++i) {
        if (!m_cells.at(keyOf(table, first + i)).isFrozen)
            apply(table, first + i, values[i]);
    }
    return request.first(5);
}

void ModbusModule::apply(Table table, int address, quint16 value)
{
    cell(table, address) = value;
}

std::optional<QByteArray> ModbusModule::refuse(const QByteArray &request, Refusal refusal) const
{
    return QByteArray(1, char(request.front() | 0x80)) + char(refusal);
}

} // namespace dam::sim
