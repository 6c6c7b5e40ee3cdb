"""Reads and writes a DAM-3064 at address 1. Usage: modbus_masters.py libmodbus|rtu|ascii PORT"""
import ctypes
import sys

from pymodbus.client import ModbusSerialClient
from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer


def with_libmodbus(port):
    library = ctypes.CDLL("libmodbus.so.5")
    library.modbus_new_rtu.restype = ctypes.c_void_p
    line = ctypes.c_void_p(library.modbus_new_rtu(port.encode(), 9600, ord("N"), 8, 1))
    library.modbus_set_slave(line, 1)
    assert library.modbus_connect(line) == 0
    words = (ctypes.c_uint16 * 8)()
    assert library.modbus_read_registers(line, 128, 6, words) == 6
    assert library.modbus_read_registers(line, 272, 4, words) == 4
    assert library.modbus_write_register(line, 352, 3276) == 1
    assert library.modbus_write_registers(line, 352, 2, (ctypes.c_uint16 * 2)(3685, 0)) == 2
    assert library.modbus_write_bit(line, 129, 1) == 1
    assert library.modbus_read_registers(line, 449, 1, words) == -1


def with_pymodbus(port, framer):
    client = ModbusSerialClient(port, framer=framer, baudrate=9600, timeout=5)
    assert client.connect()
    assert not client.read_holding_registers(128, 6, slave=1).isError()
    assert not client.read_holding_registers(272, 4, slave=1).isError()
    assert not client.write_register(352, 3276, slave=1).isError()
    assert not client.write_registers(352, [3685, 0], slave=1).isError()
    assert not client.write_coil(129, True, slave=1).isError()
    assert client.read_holding_registers(449, 1, slave=1).isError()


if sys.argv[1] == "libmodbus":
    with_libmodbus(sys.argv[2])
else:
    with_pymodbus(sys.argv[2], ModbusRtuFramer if sys.argv[1] == "rtu" else ModbusAsciiFramer)
