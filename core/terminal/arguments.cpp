#include "terminal/arguments.h"

#include "catalogue/value_parser.h"
#include "terminal/console.h"

namespace dam::terminal {

namespace {

Text helpRemedy()
{
    return Text::tr("--help lists the options.");
}

} // namespace

Arguments::Arguments(const QStringList &words, const Options &known)
{
    QStringList added;
    for (const Option &option : known) {
        const QString name = QLatin1StringView(option.name);
        if (!added.contains(name))
            m_parser.addOption({name == u"help" ? QStringList{u"h"_s, name} : QStringList{name},
                                {},
                                QLatin1StringView(option.valueName)});
        added.append(name);
    }
    if (m_parser.parse(words))
        return;
    if (m_parser.unknownOptionNames().isEmpty())
        fail({Error::BadInput,
              Text::tr("An option lacks its value, or has one that it does not take."),
              helpRemedy()});
    else
        fail({Error::BadInput,
              Text::tr("There is no option “%1”.").arg(m_parser.unknownOptionNames().first()),
              helpRemedy()});
}

void Arguments::allowOnly(const Options &allowed)
{
    for (const QString &name : m_parser.optionNames()) {
        if (std::ranges::none_of(allowed, [&](const Option &option) {
                return name == QLatin1StringView(option.name);
            }))
            fail({Error::BadInput, Text::tr("This command has no option --%1.").arg(name),
                  helpRemedy()});
    }
}

QStringList Arguments::list(const char *name) const
{
    QStringList words;
    for (const QString &value : texts(name)) {
        for (const QString &word : value.split(u','))
            words.append(word.trimmed());
    }
    return words;
}

std::optional<int> Arguments::integer(const char *name, int lowest, int highest)
{
    if (!has(name))
        return std::nullopt;
    return integerIn(name, text(name), lowest, highest);
}

int Arguments::integerIn(const char *name, const QString &text, int lowest, int highest)
{
    bool isNumber = false;
    const int value = plainInput(text).toInt(&isNumber);
    if (isNumber && value >= lowest && value <= highest)
        return value;
    reject(name, text, Text::tr("Give a whole number from %1 to %2.").arg(lowest, highest));
    return lowest;
}

std::optional<double> Arguments::number(const char *name, double lowest, double highest)
{
    const auto value = parseNumber(text(name).remove(u'%'));
    if (has(name) && !(value >= lowest && value <= highest))
        reject(name, text(name),
               Text::tr("Give a number from %1 to %2.")
                   .arg(shortNumber(lowest), shortNumber(highest)));
    return value;
}

std::optional<Duration> Arguments::duration(const char *name, Duration unit, Duration shortest,
                                            Duration longest)
{
    if (!has(name))
        return std::nullopt;
    const auto bare = parseNumber(text(name));
    const Seconds seconds = bare ? *bare * Seconds(unit)
                                 : Seconds(parseQuantity(text(name), Unit::Second).value_or(-1));
    if (seconds >= shortest && seconds <= longest)
        return toDuration(seconds);
    reject(name, text(name),
           Text::tr("Give a time from %1 s to %2 s.")
               .arg(shortNumber(Seconds(shortest).count()), shortNumber(Seconds(longest).count())));
    return shortest;
}

void Arguments::reject(const char *name, const QString &value, const Text &remedy)
{
    fail({Error::BadInput,
          Text::tr("“%1” is not a value for %2.").arg(value, u"--"_s + QLatin1StringView(name)),
          remedy});
}

void Arguments::fail(const Error &error)
{
    if (!m_fault)
        m_fault = error;
}

Options generalOptions()
{
    return {{"lang", "en|zh", Text::tr("The language of messages")},
            {"help", nullptr, Text::tr("Show this help")},
            {"version", nullptr, Text::tr("Show the version")}};
}

void applyGeneralOptions(Arguments &arguments, Language usual)
{
    QCoreApplication::setApplicationVersion(QStringLiteral(DAM_VERSION));
    setLanguage(arguments.choice("lang", languageNames).value_or(usual));
}

void printOptions(const Options &options)
{
    QList<QList<Text>> rows;
    for (const Option &option : options)
        rows.append({Text::plain(u"--%1 %2"_s.arg(QLatin1StringView(option.name),
                                                  QLatin1StringView(option.valueName))),
                     option.description});
    print(u'\n' + Text::tr("Options:").toString());
    printTable(rows, u"  "_s);
}

} // namespace dam::terminal
