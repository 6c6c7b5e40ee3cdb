#pragma once

#include "base/result.h"
#include "catalogue/value_format.h"
#include "sequence/sequence.h"

#include <QTest>

namespace dam::test {

/// The error in words, or nothing.
template <typename T>
QString errorOf(const Result<T> &result)
{
    return result ? QString() : result.error().text().toString();
}

/// For set-up that cannot go on without the value.
template <typename T>
T must(Result<T> result)
{
    if (!result)
        qFatal("%s", qUtf8Printable(errorOf(result)));
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

/// "0:4 1.5:12.5"
inline QString valuesOf(const Sequence &sequence)
{
    QStringList steps;
    for (const Step &step : sequence)
        steps.append(shortNumber(step.time) + u':' + shortNumber(step.value));
    return steps.join(u' ');
}

inline QByteArray hex(const char *digits)
{
    return QByteArray::fromHex(digits);
}

inline QString complaintIfLacking(const QString &text, const QByteArray &part)
{
    const QString words = QString::fromUtf8(part);
    return text.contains(words) ? QString() : u"no “%1” in “%2”"_s.arg(words, text);
}

} // namespace dam::test

#define VERIFY_OK(result) QCOMPARE(dam::test::errorOf(result), QString())

#define VERIFY_HAS(text, part)                                                                     \
    do {                                                                                           \
        const QString complaint_ = dam::test::complaintIfLacking(text, part);                      \
        QVERIFY2(complaint_.isEmpty(), qUtf8Printable(complaint_));                                \
    } while (false)

/// An error of this kind, with these words in it and with a remedy.
#define VERIFY_FAILS(result, expectedKind, words)                                                  \
    do {                                                                                           \
        const auto outcome_ = (result);                                                            \
        QVERIFY2(outcome_.failedWith(dam::Error::expectedKind),                                    \
                 qUtf8Printable(u"got: "_s + dam::test::errorOf(outcome_)));                       \
        VERIFY_HAS(dam::test::errorOf(outcome_), words);                                           \
        QVERIFY(!outcome_.error().remedy.isEmpty());                                               \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                   \
    do {                                                                                           \
        const double actual_ = (actual);                                                           \
        QVERIFY2(std::abs(actual_ - (expected)) <= (tolerance),                                    \
                 qPrintable(QString::number(actual_, 'g', 10)));                                   \
    } while (false)
