#include "peers.h"

#include "benchmark.h"
#include "support/program.h"

#include <QModbusRtuSerialClient>
#include <QSerialPort>

#include <modbus/modbus.h>

namespace dam::bench {

void pollWithSerialBus(const QString &port, int baud, int seconds)
{
    QModbusRtuSerialClient client;
    client.setConnectionParameter(QModbusDevice::SerialPortNameParameter, port);
    client.setConnectionParameter(QModbusDevice::SerialBaudRateParameter, baud);
    client.setConnectionParameter(QModbusDevice::SerialParityParameter, QSerialPort::NoParity);
    client.connectDevice();
    QObject context;
    std::function<void()> next = [&] {
        if (QModbusReply *reply = client.sendReadRequest(
                QModbusDataUnit(QModbusDataUnit::HoldingRegisters, 352, 8), 1)) {
            QObject::connect(reply, &QModbusReply::finished, reply, &QObject::deleteLater);
            QObject::connect(reply, &QModbusReply::finished, &context, next);
        }
    };
    next();
    runEventsFor(1s * seconds);
}

void pollWithLibmodbus(const QString &port, int baud, int seconds)
{
    const std::unique_ptr<modbus_t, void (*)(modbus_t *)> client(
        modbus_new_rtu(qPrintable(port), baud, 'N', 8, 1), modbus_free);
    modbus_set_slave(client.get(), 1);
    modbus_connect(client.get());
    std::array<uint16_t, 8> values{};
    for (const TimePoint end = Clock::system().now() + 1s * seconds; Clock::system().now() < end;)
        modbus_read_registers(client.get(), 352, int(values.size()), values.data());
    modbus_close(client.get());
}

void pollWithPymodbus(const QString &port, int baud, int seconds)
{
    Program(u"/usr/bin/python3"_s,
            {testFile("benchmarks/poll.py"), port, QString::number(baud), QString::number(seconds)})
        .finish();
}

} // namespace dam::bench
