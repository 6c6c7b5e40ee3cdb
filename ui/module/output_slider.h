#pragma once

#include "ui/widgets/theme.h"

#include <QSlider>
#include <optional>

namespace dam::ui {

/// In tenths of a percent of span, with marks for the read-back below it and the safe value above.
class OutputSlider final : public QSlider
{
    Q_OBJECT

public:
    static constexpr int stepsPerPercent = 10;

    /// In percent of span.
    struct Marks
    {
        std::optional<double> readback;
        std::optional<double> safe;

        bool operator==(const Marks &) const = default;
    };

    OutputSlider();

    const Marks &marks() const { return m_marks; }
    void setMarks(const Marks &marks);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    Marks m_marks;
};

} // namespace dam::ui
