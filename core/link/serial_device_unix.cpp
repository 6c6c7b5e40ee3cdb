#include "link/serial_device.h"

#include "link/blocking_io.h"
#include "link/port_claim.h"
#include "link/serial_ports.h"

#include <QFileInfo>
#include <QSerialPort>

#include "link/device_identity.h"
#include <termios.h>

#ifdef Q_OS_LINUX
#include <linux/serial.h>
#include <sys/ioctl.h>
#endif

namespace dam {

namespace {

class UnixSerialDevice final : public SerialDevice
{
public:
    UnixSerialDevice() = default;
    ~UnixSerialDevice() override
    {
        setKernelToggling(false);
        if (m_hasSetLowLatency)
            switchLowLatency(false);
    }
    Q_DISABLE_COPY_MOVE(UnixSerialDevice)

    Result<> open(const QString &name, Rts rts)
    {
        const QString path = devicePathOf(name);
        if (auto claimed = m_claim.take(path, rts); !claimed)
            return claimed;
        m_port.setPortName(path);
        if (!m_port.open(QIODevice::ReadWrite))
            return openError(name);
        m_port.setRequestToSend(rts == Rts::High);
        m_port.setDataTerminalReady(true);
        m_isPseudoTerminal = QFileInfo(path).canonicalFilePath().startsWith(u"/dev/pts/");
        m_hasSetLowLatency = switchLowLatency(true);
        return {};
    }

    bool configure(const SerialSettings &settings) override
    {
        constexpr std::array parities{QSerialPort::NoParity, QSerialPort::EvenParity,
                                      QSerialPort::OddParity};
        if (!m_port.setBaudRate(settings.baud)
            || !m_port.setStopBits(QSerialPort::StopBits(settings.stopBits)))
            return false;
        // A pseudo-terminal passes whole bytes, and refuses to be told of parity or seven bits.
        if (m_isPseudoTerminal)
            return true;
        return m_port.setDataBits(QSerialPort::DataBits(settings.dataBits))
               && m_port.setParity(parities.at(size_t(settings.parity)));
    }

    bool setRts(Rts rts) override
    {
        const bool toggles = rts == Rts::Toggle;
        const bool isSet =
            setKernelToggling(toggles) && (toggles || m_port.setRequestToSend(rts == Rts::High));
        // A pseudo-terminal and some virtual ports have no such wire.
        return isSet || m_isPseudoTerminal || !toggles;
    }

    // QSerialPort has no such setting, and undoes it when it sets the parity.
    void markErrors() override
    {
        termios attributes{};
        if (m_isPseudoTerminal || tcgetattr(m_port.handle(), &attributes) != 0)
            return;
        attributes.c_iflag |= INPCK;
        attributes.c_iflag &= ~tcflag_t(IGNPAR | PARMRK);
        tcsetattr(m_port.handle(), TCSANOW, &attributes);
    }

    bool write(const QByteArray &bytes) override
    {
        if (m_port.write(bytes) == bytes.size() && drainDevice(m_port))
            return true;
        // Closing would wait half a minute for the bytes that are stuck.
        m_port.clear(QSerialPort::Output);
        return false;
    }

    std::optional<QByteArray> read(TimePoint deadline) override
    {
        m_port.clearError();
        const QByteArray bytes = readDevice(m_port, deadline);
        // Unplugging shows as ResourceError with some drivers and as ReadError with others.
        if (m_port.error() != QSerialPort::NoError && m_port.error() != QSerialPort::TimeoutError)
            return std::nullopt;
        return bytes;
    }

private:
    // Only the kernel can let go of the line within a bit's time. A port that the system has put in
    // RS-485 mode is left so.
    bool setKernelToggling(bool isOn)
    {
        if (isOn == m_hasSetToggling)
            return true;
#ifdef Q_OS_LINUX
        serial_rs485 wanted = m_systemsMode;
        if (isOn) {
            if (ioctl(m_port.handle(), TIOCGRS485, &m_systemsMode) != 0)
                return false;
            wanted = m_systemsMode;
            // A board's own flags say how its transceiver is wired.
            wanted.flags |= SER_RS485_ENABLED;
            if ((wanted.flags & SER_RS485_RTS_AFTER_SEND) == 0)
                wanted.flags |= SER_RS485_RTS_ON_SEND;
        }
        if (ioctl(m_port.handle(), TIOCSRS485, &wanted) == 0)
            m_hasSetToggling = isOn;
#endif
        return m_hasSetToggling == isOn;
    }

    /// Without it, an FTDI adapter holds each reply back for up to 16 ms. False if nothing changed.
    bool switchLowLatency([[maybe_unused]] bool isOn)
    {
#ifdef Q_OS_LINUX
        serial_struct driver{};
        if (ioctl(m_port.handle(), TIOCGSERIAL, &driver) != 0)
            return false;
        if (((driver.flags & ASYNC_LOW_LATENCY) != 0) == isOn)
            return false;
        driver.flags ^= ASYNC_LOW_LATENCY;
        return ioctl(m_port.handle(), TIOCSSERIAL, &driver) == 0;
#else
        return false;
#endif
    }

    Error openError(const QString &name) const
    {
        const QSerialPort::SerialPortError error = m_port.error();
        if (error != QSerialPort::DeviceNotFoundError && error != QSerialPort::PermissionError)
            return cannotOpenPort(name, m_port.errorString());
        const QFileInfo file(devicePathOf(name));
        const bool groupHasAccess = file.permission(QFile::ReadGroup | QFile::WriteGroup);
        return explainOpenFailure(name, {file.exists(), file.isReadable() && file.isWritable(),
                                         groupHasAccess ? file.group() : QString()});
    }

    PortClaim m_claim;
    QSerialPort m_port;
    bool m_isPseudoTerminal = false;
    bool m_hasSetToggling = false;
    bool m_hasSetLowLatency = false;
#ifdef Q_OS_LINUX
    serial_rs485 m_systemsMode{};
#endif
};

} // namespace

Result<std::unique_ptr<SerialDevice>> SerialDevice::open(const QString &name, Rts rts)
{
    auto device = std::make_unique<UnixSerialDevice>();
    if (const auto opened = device->open(name, rts); !opened)
        return opened.error();
    return std::unique_ptr<SerialDevice>(std::move(device));
}

} // namespace dam
