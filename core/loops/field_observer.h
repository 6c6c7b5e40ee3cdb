#pragma once

#include "loops/check_order.h"

namespace dam {

/// Where something stands, in percent of span. Empty if there is no valid reading.
using Position = std::optional<double>;
using PositionSource = std::function<Result<Position>()>;

bool isNear(Position position, double expected, double tolerance);

struct Settling
{
    double expected = 0;
    double tolerance = 0;
    /// How long a wrong value must stand still before it counts.
    Duration patience{};
};

/// Reads until the value has stayed as expected for a moment, or has stopped elsewhere.
Result<Position> awaitSettled(ModuleClient &client, const PositionSource &read,
                              const Settling &settling);
/// Reads the point afresh each time.
PositionSource sourceOf(ModuleClient &client, const Point &point, const Gauge &gauge);

/// Finds out what an output has done in the field: from its feedback input if it has one that
/// answers, and otherwise from a person.
class FieldObserver
{
public:
    FieldObserver(ModuleClient &client, const CheckOrder &order, const CheckItem &item,
                  const Gauge &gauge, Operator &person);

    bool hasFeedback() const { return m_hasFeedback; }
    Evidence evidence() const { return m_hasFeedback ? Evidence::Measurement : Evidence::Person; }
    /// `whileWaiting` is called several times a second while the feedback is read.
    Result<Position> observe(double expected, const std::function<Result<>()> &whileWaiting = {});

private:
    Result<Position> readFeedback();
    Result<Position> askPerson(double expected);

    ModuleClient &m_client;
    const CheckOrder &m_order;
    const CheckItem m_item;
    const Gauge m_gauge;
    Operator &m_person;
    bool m_hasFeedback = false;
};

/// Asks until the answer is empty, which means `expected`, or a value, or a no, which means none.
Result<Position> askForPosition(Operator &person, Question question, const Gauge &gauge,
                                double expected);

} // namespace dam
