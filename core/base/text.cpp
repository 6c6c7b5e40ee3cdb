#include "base/text.h"

#include <QStringList>
#include <atomic>

namespace dam {

namespace {

std::atomic<Audience> programsAudience = Audience::Terminal;

} // namespace

void setAudience(Audience audience)
{
    programsAudience = audience;
}

Text Text::tr(const char *source, const char *disambiguation)
{
    Text text;
    text.m_source = source;
    text.m_disambiguation = disambiguation;
    return text;
}

Text Text::plain(const QString &text)
{
    return bilingual(text, text);
}

Text Text::bilingual(const QString &english, const QString &chinese)
{
    Text text;
    text.m_english = english;
    text.m_chinese = chinese;
    return text;
}

Text Text::byAudience(const Text &atTerminal, const Text &inWindow)
{
    Text text;
    text.m_form = Form::ByAudience;
    text.m_arguments = {atTerminal, inWindow};
    return text;
}

Text Text::sentences(const QList<Text> &parts)
{
    return joined(parts, bilingual(u" "_s, {}));
}

Text Text::list(const QList<Text> &items)
{
    return joined(items, bilingual(u", "_s, u"、"_s));
}

Text Text::joined(const QList<Text> &parts, const Text &separator)
{
    Text text = separator;
    text.m_form = Form::Joined;
    for (const Text &part : parts) {
        if (!part.isEmpty())
            text.m_arguments.push_back(part);
    }
    return text;
}

bool Text::operator==(const Text &other) const
{
    return qstrcmp(m_source, other.m_source) == 0 && m_english == other.m_english
           && m_form == other.m_form && m_arguments == other.m_arguments;
}

bool Text::isEmpty() const
{
    if (m_form != Form::Pattern)
        return m_arguments.empty();
    return !m_source && m_english.isEmpty();
}

QString Text::pattern(Language language) const
{
    if (m_source)
        return translate(language, m_source, m_disambiguation);
    return language == Language::Chinese ? m_chinese : m_english;
}

QString Text::toString(Language language) const
{
    if (m_form == Form::ByAudience)
        return m_arguments.at(size_t(programsAudience.load())).toString(language);
    QString words = pattern(language);
    if (m_arguments.empty() && m_form == Form::Pattern)
        return words;

    QStringList arguments;
    for (const Text &argument : m_arguments)
        arguments.append(argument.toString(language));
    if (m_form == Form::Joined)
        return arguments.join(words);

    QString filled;
    for (qsizetype i = 0; i < words.size(); ++i) {
        const bool isMarker = words[i] == u'%' && i + 1 < words.size();
        const int number = isMarker ? words[i + 1].digitValue() : -1;
        if (number >= 1 && number <= arguments.size()) {
            filled += arguments[number - 1];
            ++i;
        } else {
            filled += words[i];
        }
    }
    return filled;
}

QString hexNumber(quint32 value, int digits)
{
    return u"0x"_s + QString::number(value, 16).toUpper().rightJustified(digits, u'0');
}

QString hexBytes(const QByteArray &bytes)
{
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

} // namespace dam
