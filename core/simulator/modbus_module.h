#pragma once

#include "simulator/virtual_module.h"
#include "simulator/virtual_output.h"

#include <unordered_map>

namespace dam::sim {

/// Tables of registers behind Modbus functions 01 to 06, 15 and 16. As it stands it is a plain
/// device; the models add their behaviour.
class ModbusModule : public VirtualModule
{
public:
    using VirtualModule::VirtualModule;

    /// Makes registers exist. A master may write values up to `largest`; -1 makes them read-only.
    void declare(Table table, int first, int count, quint16 value = 0, int largest = 0xFFFF);
    quint16 peek(Table table, int address);
    /// All at one moment.
    QList<Words> peek(const QList<Block> &blocks);
    /// Sets a register as the module itself would, without any check.
    void poke(Table table, int address, quint16 value);
    /// From now on, writes to it are acknowledged and forgotten.
    void freeze(Table table, int address);

    /// Called, with the module locked, when a master sets an analog output.
    void setOutputListener(std::function<void(const Terminals &)> listener);

protected:
    enum class Refusal : quint8 { Function = 1, Address = 2, Value = 3 };
    static constexpr int readOnly = -1;

    std::optional<QByteArray> handle(const QByteArray &request) override;
    void boot() override {}

    virtual std::optional<QByteArray> refuse(const QByteArray &request, Refusal refusal) const;
    virtual bool accepts(Table /*table*/, int /*address*/, quint16 /*value*/) const { return true; }
    /// Puts an accepted value into effect.
    virtual void apply(Table table, int address, quint16 value);

    bool has(Table table, int address) const { return m_cells.contains(keyOf(table, address)); }
    quint16 &cell(Table table, int address) { return m_cells.at(keyOf(table, address)).value; }
    quint16 cell(Table table, int address) const { return m_cells.at(keyOf(table, address)).value; }
    quint16 &holding(int address) { return cell(Table::Holding, address); }
    quint16 holding(int address) const { return cell(Table::Holding, address); }
    void announceOutput(const Terminals &terminals) const;

private:
    struct Cell
    {
        quint16 value = 0;
        int largest = 0;
        bool isFrozen = false;
    };

    std::optional<QByteArray> read(const QByteArray &request, Table table);
    std::optional<QByteArray> write(const QByteArray &request, Table table, const Words &values);

    static int keyOf(Table table, int address)
    {
        return address * int(tableNames.size()) + int(table);
    }

    std::unordered_map<int, Cell> m_cells;
    std::function<void(const Terminals &)> m_outputListener;
};

} // namespace dam::sim
