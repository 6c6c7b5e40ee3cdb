"""A pymodbus server for the tests: modbus_server.py rtu|ascii pty|tcp, or tcp tcp.

It prints the pseudo-terminal or the loopback port that it serves. Each of its
registers holds its own address; each bit is on at odd addresses.
"""

import os
import socket
import sys
import tty

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.factory import ServerDecoder
from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer, ModbusSocketFramer

FRAMERS = {"rtu": ModbusRtuFramer, "ascii": ModbusAsciiFramer, "tcp": ModbusSocketFramer}
UNIT = 17


def make_context():
    def block(values):
        return ModbusSequentialDataBlock(0, values)

    tables = ModbusSlaveContext(
        co=block([n % 2 for n in range(300)]),
        di=block([n % 2 for n in range(300)]),
        hr=block(list(range(300))),
        ir=block(list(range(300))),
        zero_mode=True,
    )
    return ModbusServerContext(slaves={UNIT: tables}, single=False)


def open_carrier(kind):
    if kind == "pty":
        ours, theirs = os.openpty()
        tty.setraw(theirs)
        print(os.ttyname(theirs), flush=True)
        return ours
    listener = socket.create_server(("127.0.0.1", 0))
    print("127.0.0.1:%d" % listener.getsockname()[1], flush=True)
    return listener.accept()[0].detach()


def main():
    context = make_context()
    framer = FRAMERS[sys.argv[1]](ServerDecoder())
    descriptor = open_carrier(sys.argv[2])

    def answer(request):
        response = request.execute(context[UNIT])
        response.transaction_id = request.transaction_id
        response.unit_id = request.unit_id
        os.write(descriptor, framer.buildPacket(response))

    while data := os.read(descriptor, 1024):
        framer.processIncomingPacket(data, answer, [UNIT], single=False)


if __name__ == "__main__":
    main()
