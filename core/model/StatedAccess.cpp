#include "core/model/StatedAccess.h"

#include "core/model/FormatString.h"

#include <QRegularExpression>

namespace recto {
namespace {

using StatedKind = StatedAccess::Kind;

/// In lower case and between single spaces, also for "openAccess" and "staff_only".
QString spacedWordsOf(const QString &text)
{
    static const QRegularExpression gap(R"((?<=\p{Ll})(?=\p{Lu})|[^\p{L}\p{N}©]+)");
    return text.normalized(QString::NormalizationForm_C).replace(gap, " ").simplified().toLower();
}

/// The codes are those of COAR, and the rest of one word those of OpenAIRE, Goobi and MyCoRe.
StatedKind kindOfKnownWording(const QString &wording)
{
    static const QList<std::pair<StatedKind, QString>> lists{
        {StatedKind::Open,
         "open, open access, open to all, open to the public, open for research, open to research, "
         "open to researchers, open for research use, open without restrictions, public, public "
         "access, publicly accessible, publicly available, free, free access, freely available, "
         "freely accessible, unrestricted, unrestricted access, unrestricted online access, "
         "unlimited, not restricted, no restriction, no restrictions, no known restrictions, no "
         "access restrictions, no restrictions on access, no known restrictions on access, offen, "
         "öffentlich, frei, freier Zugang, frei zugänglich, uneingeschränkt, uneingeschränkter "
         "Zugang, keine Beschränkung, keine Zugangsbeschränkung, libre, ouvert, accès libre, libre "
         "accès, librement communicable, openbaar, acceso abierto, accesso aperto, c_abf2"},
        {StatedKind::Restricted,
         "restricted, restricted access, access restricted, restricted files, closed, closed "
         "access, private, confidential, internal, staff only, no access, not public, embargoed, "
         "embargoed access, metadata only access, gesperrt, eingeschränkt, eingeschränkter Zugang, "
         "kein Zugang, nicht öffentlich, intern, restreint, accès restreint, fermé, privé, non "
         "communicable, niet openbaar, acceso restringido, c_16ec, c_f1cf, c_14cb"}};
    static const QHash<QString, StatedKind> kinds = [] {
        QHash<QString, StatedKind> found;
        for (const auto &[kind, list] : lists) {
            for (const QString &each : list.split(", "))
                found.insert(columnKey(each), kind);
        }
        return found;
    }();
    static const QRegularExpression vocabulary(
        R"(\A(info:eu-repo/semantics|https?://(purl\.org/(coar/access_right|eprint/accessRights))|https?://vocabularies\.coar-repositories\.org/access_rights)/|\Ahttps?://\S+/mir_access#)");
    static const QString thing =
        "(?:th(?:is|e|ese) )?(?:collection|item|material|record|resource|work|access)s?";
    static const QRegularExpression sentence("\\A(?:there are|" + thing +
                                             " (?:is|are)) | (?:to|for) " + thing + "\\z");
    const QString words = spacedWordsOf(QString(wording).remove(vocabulary)).remove(sentence);
    return kinds.value(columnKey(words), StatedKind::Unclear);
}

} // namespace

StatedAccess StatedAccess::of(const QString &wording)
{
    static const QRegularExpression size(R"(\A(\d{1,6}) ?px\z)");
    const QString text = wording.simplified();
    if (text.isEmpty())
        return {};
    if (const QRegularExpressionMatch match = size.match(text); match.hasMatch())
        return {Kind::Restricted, text, {}, match.captured(1).toInt()};
    // A question mark is a doubt, and no mere punctuation.
    const Kind kind = text.contains('?') ? Kind::Unclear : kindOfKnownWording(text);
    return {kind, text, {}, kind == Kind::Open ? std::nullopt : std::optional(0)};
}

StatedAccess StatedAccess::amongTerms(const QString &wording)
{
    static const QRegularExpression denial(
        R"(\b(no|without|free of)( known| other| copyright| access)* restrictions?)");
    static const QRegularExpression barrier(
        R"(\b(closed|embargo|confidential|reading room|on ?site only|(staff|campus|internal use) only|not (for|be) (publication|published|public)|restricted (access|until|to (staff|members))|access (\w+ ){0,5}(restricted|limited)|gesperrt|sperrfrist|schutzfrist bis|lesesaal|non communicable))");
    StatedAccess stated = of(wording);
    if (stated.kind == Kind::Unclear && !spacedWordsOf(wording).remove(denial).contains(barrier))
        return {};
    return stated;
}

void StatedAccess::add(const StatedAccess &other)
{
    if (other.kind > kind) {
        *this = other;
    } else if (other.kind == kind && withholds()) {
        if (!wording.split("; ").contains(other.wording) && wording != other.wording)
            wording += "; " + other.wording;
        roles += other.roles;
        roles.removeDuplicates();
        if (openUpTo || other.openUpTo)
            openUpTo = std::min(openUpTo.value_or(0), other.openUpTo.value_or(0));
    }
}

void StatedAccess::applyTo(Delivery &delivery) const
{
    constexpr qsizetype longestQuoted = 500;
    if (kind == Kind::Silent)
        return;
    if (kind != Kind::Unclear)
        delivery.roles = roles;
    delivery.maxUnauthorised = openUpTo;
    delivery.undecidedAccess = kind == Kind::Unclear ? wording.left(longestQuoted) : QString();
}

bool isMarkedForStaff(const QString &mark)
{
    static const QRegularExpression staff(
        R"(\b(admin|administrative(?! history)|internal|intern(e[rs]?)?|staff|priv(ate?|ée?)(?! (collection|press))|(non|not|nicht) ?(for )?(public|publication|display|öffentlich)|do not (publish|display)|confidential|vertraulich|hidden|suppress(ed)?|catalogu?ers?)(notes?)?\b)");
    return spacedWordsOf(mark).contains(staff);
}

bool headsStaffNotes(const QString &heading)
{
    static const QRegularExpression note("note|comment|remark|notiz|bemerkung|anmerkung",
                                         QRegularExpression::CaseInsensitiveOption);
    return heading.contains(note) && isMarkedForStaff(heading);
}

} // namespace recto
