"""Reads four outputs with pymodbus as fast as it can: poll.py PORT BAUD SECONDS."""

import sys
import time

from pymodbus.client import ModbusSerialClient

client = ModbusSerialClient(sys.argv[1], baudrate=int(sys.argv[2]), strict=False)
client.connect()
end = time.monotonic() + float(sys.argv[3])
while time.monotonic() < end:
    client.read_holding_registers(352, 8, slave=1)
client.close()
