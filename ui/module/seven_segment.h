#pragma once

#include "protocol/bytes.h"

#include <QWidget>

namespace dam::ui {

/// What a module's LED display would show. Text that it cannot show leaves it dark.
class SevenSegment final : public QWidget
{
    Q_OBJECT

public:
    explicit SevenSegment(int digitCount);

    void setText(const QString &text);
    const Words &digits() const { return m_digits; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    int m_digitCount;
    Words m_digits;
};

} // namespace dam::ui
