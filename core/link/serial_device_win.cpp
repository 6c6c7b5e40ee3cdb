// QSerialPort is not used here. It reads only when WaitCommEvent says so, and stays deaf once that
// call has failed, as it does on virtual ports; its close waits for the driver without limit; and
// it cannot wait for less than a millisecond. A plain overlapped read has none of these faults.
#include "link/serial_device.h"

#include "base/fine_timers.h"
#include "base/windows_handle.h"
#include "link/blocking_io.h"
#include "link/serial_ports.h"

#include "link/device_identity.h"
#include <functional>

namespace dam {

namespace {

constexpr auto longestCancellation = 1s;
constexpr DWORD driverBufferSize = 65536;

/// One read or write at a time on a port that outlives it.
class Transfer
{
public:
    explicit Transfer(HANDLE port)
        : m_port(port)
    {
    }

    ~Transfer()
    {
        if (!m_isPending)
            return;
        CancelIoEx(m_port, &m_shared->overlapped);
        // A driver that does not let go may yet write to this memory, so it is given up.
        if (!waitUntil(Clock::system().now() + longestCancellation))
            std::ignore = m_shared.release();
    }

    Q_DISABLE_COPY_MOVE(Transfer)

    bool isPending() const { return m_isPending; }

    bool startReading(qsizetype size)
    {
        prepare(QByteArray(size, '\0'));
        return noteStart(
            ReadFile(m_port, m_shared->bytes.data(), DWORD(size), nullptr, &m_shared->overlapped));
    }

    bool startWriting(const QByteArray &bytes)
    {
        prepare(bytes);
        return noteStart(WriteFile(m_port, m_shared->bytes.constData(), DWORD(bytes.size()),
                                   nullptr, &m_shared->overlapped));
    }

    bool waitUntil(TimePoint deadline) const
    {
        return waitFinelyFor(m_shared->done.get(), deadline);
    }

    /// What was transferred, once waitUntil() has said that it is over.
    std::optional<QByteArray> finish()
    {
        m_isPending = false;
        DWORD size = 0;
        if (!GetOverlappedResult(m_port, &m_shared->overlapped, &size, FALSE))
            return std::nullopt;
        return m_shared->bytes.first(size);
    }

private:
    /// What the driver uses while a transfer is pending.
    struct Shared
    {
        WindowsHandle done{CreateEventW(nullptr, TRUE, FALSE, nullptr)};
        OVERLAPPED overlapped{};
        QByteArray bytes;
    };

    void prepare(const QByteArray &bytes)
    {
        m_shared->bytes = bytes;
        m_shared->overlapped = {};
        m_shared->overlapped.hEvent = m_shared->done.get();
    }

    bool noteStart(BOOL isDone)
    {
        m_isPending = isDone || GetLastError() == ERROR_IO_PENDING;
        return m_isPending;
    }

    HANDLE m_port;
    std::unique_ptr<Shared> m_shared = std::make_unique<Shared>();
    bool m_isPending = false;
};

class WindowsSerialDevice final : public SerialDevice
{
public:
    explicit WindowsSerialDevice(WindowsHandle port)
        : m_port(std::move(port))
    {
    }

    // Closing would wait for bytes that are stuck.
    ~WindowsSerialDevice() override
    {
        if (m_writing.isPending())
            PurgeComm(m_port.get(), PURGE_TXABORT | PURGE_TXCLEAR);
    }

    Q_DISABLE_COPY_MOVE(WindowsSerialDevice)

    bool configure(const SerialSettings &settings) override
    {
        constexpr std::array<BYTE, 3> parities{NOPARITY, EVENPARITY, ODDPARITY};
        return change([&](DCB &state) {
            state.BaudRate = DWORD(settings.baud);
            state.ByteSize = BYTE(settings.dataBits);
            state.Parity = parities.at(size_t(settings.parity));
            state.StopBits = settings.stopBits == 2 ? TWOSTOPBITS : ONESTOPBIT;
            makeRaw(state);
        });
    }

    bool setRts(Rts rts) override
    {
        constexpr std::array<DWORD, 3> modes{RTS_CONTROL_ENABLE, RTS_CONTROL_DISABLE,
                                             RTS_CONTROL_TOGGLE};
        m_rtsControl = modes.at(size_t(rts));
        return change([this](DCB &state) { makeRaw(state); });
    }

    void markErrors() override
    {
        change([](DCB &state) {
            state.fParity = TRUE;
            state.fErrorChar = TRUE;
            state.ErrorChar = 0;
        });
    }

    bool write(const QByteArray &bytes) override
    {
        const TimePoint deadline = Clock::system().now() + longestWrite(bytes.size());
        return m_writing.startWriting(bytes) && m_writing.waitUntil(deadline)
               && m_writing.finish() == bytes;
    }

    // A read of one byte always waits, and ends when the first arrives. The rest is then taken.
    std::optional<QByteArray> read(TimePoint deadline) override
    {
        QByteArray bytes;
        for (;;) {
            if (!m_reading.isPending() && !startReading())
                return std::nullopt;
            if (!m_reading.waitUntil(bytes.isEmpty() ? deadline : TimePoint()))
                return bytes;
            const std::optional<QByteArray> more = m_reading.finish();
            if (!more)
                return std::nullopt;
            bytes += *more;
            if (more->isEmpty() || bytes.size() >= qsizetype(driverBufferSize))
                return bytes;
        }
    }

private:
    bool change(const std::function<void(DCB &)> &edit)
    {
        DCB state{};
        state.DCBlength = sizeof state;
        if (!GetCommState(m_port.get(), &state))
            return false;
        edit(state);
        return SetCommState(m_port.get(), &state);
    }

    // The port keeps whatever its last user has set.
    void makeRaw(DCB &state) const
    {
        state.fBinary = TRUE;
        state.fParity = FALSE;
        state.fOutxCtsFlow = FALSE;
        state.fOutxDsrFlow = FALSE;
        state.fDsrSensitivity = FALSE;
        state.fOutX = FALSE;
        state.fInX = FALSE;
        state.fErrorChar = FALSE;
        state.fNull = FALSE;
        state.fAbortOnError = FALSE;
        state.fDtrControl = DTR_CONTROL_ENABLE;
        state.fRtsControl = m_rtsControl;
    }

    bool startReading()
    {
        COMSTAT status{};
        DWORD errors = 0;
        if (!ClearCommError(m_port.get(), &errors, &status))
            return false;
        return m_reading.startReading(std::max<qsizetype>(status.cbInQue, 1));
    }

    WindowsHandle m_port;
    DWORD m_rtsControl = RTS_CONTROL_ENABLE;
    Transfer m_reading{m_port.get()};
    Transfer m_writing{m_port.get()};
};

Error openError(const QString &name, DWORD code)
{
    if (code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND || code == ERROR_INVALID_NAME)
        return explainOpenFailure(name, {.exists = false});
    if (code == ERROR_ACCESS_DENIED || code == ERROR_SHARING_VIOLATION)
        return explainOpenFailure(name, {});
    return cannotOpenPort(name, qt_error_string(int(code)).trimmed());
}

} // namespace

Result<std::unique_ptr<SerialDevice>> SerialDevice::open(const QString &name, Rts rts)
{
    const QString path = devicePathOf(name);
    WindowsHandle port =
        adoptHandle(CreateFileW(path.toStdWString().c_str(), GENERIC_READ | GENERIC_WRITE, 0,
                                nullptr, OPEN_EXISTING, FILE_FLAG_OVERLAPPED, nullptr));
    if (port && rts != Rts::High)
        EscapeCommFunction(port.get(), CLRRTS);
    COMMTIMEOUTS withoutTimeouts{};
    if (!port || !SetCommTimeouts(port.get(), &withoutTimeouts))
        return openError(name, GetLastError());
    SetupComm(port.get(), driverBufferSize, driverBufferSize);
    return std::unique_ptr<SerialDevice>(std::make_unique<WindowsSerialDevice>(std::move(port)));
}

} // namespace dam
