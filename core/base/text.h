#pragma once

#include "base/language.h"
#include "base/literals.h"

#include <QList>
#include <QString>

#include <vector>

namespace dam {

/// Scripts know a point as ao0.safe, and the window's users as "AO0 · Safe value".
enum class Audience { Terminal, Window };

/// For the whole program, as the language is.
void setAudience(Audience audience);

/// Words for the user that are translated when shown, not when made, so that errors and log
/// entries follow a change of language.
class Text
{
#ifdef Q_LUPDATE_ONLY // never defined: it tells lupdate that this class is a context
    Q_DECLARE_TR_FUNCTIONS(dam::Text)
#endif

public:
    Text() = default;

    /// `source` must be a string literal: lupdate collects it, and only the pointer is kept.
    static Text tr(const char *source, const char *disambiguation = nullptr);
    /// Reads the same in every language: a name, a number, a path.
    static Text plain(const QString &text);
    /// For words that come from a data file, which carries both languages.
    static Text bilingual(const QString &english, const QString &chinese);
    static Text byAudience(const Text &atTerminal, const Text &inWindow);
    static Text sentences(const QList<Text> &parts);
    static Text list(const QList<Text> &items);
    /// Leaves out parts that are empty, as the two above do.
    static Text joined(const QList<Text> &parts, const Text &separator);

    /// Fills %1 to %9. Markers inside the arguments stay as they are.
    template <typename... Args>
    [[nodiscard]] Text arg(const Args &...args) const
    {
        Text filled = *this;
        (filled.m_arguments.push_back(from(args)), ...);
        return filled;
    }

    /// The same message with the same arguments, whatever its wording in any language.
    bool operator==(const Text &other) const;

    bool isEmpty() const;
    QString toString() const
    {
        return toString(currentLanguage());
    }
    QString toString(Language language) const;

private:
    static Text from(const Text &text)
    {
        return text;
    }
    static Text from(const QString &text)
    {
        return plain(text);
    }
    static Text from(qint64 number)
    {
        return plain(QString::number(number));
    }

    QString pattern(Language language) const;

    const char *m_source = nullptr;
    const char *m_disambiguation = nullptr;
    QString m_english;
    QString m_chinese;
    /// What it makes of its arguments.
    enum class Form : quint8 { Pattern, Joined, ByAudience };
    Form m_form = Form::Pattern;
    std::vector<Text> m_arguments;
};

/// "0x0B", with as many digits as asked for.
QString hexNumber(quint32 value, int digits);
/// "01 03 00 80"
QString hexBytes(const QByteArray &bytes);

} // namespace dam
