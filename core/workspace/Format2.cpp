// This spells recipes and digests as formats 1 and 2 do. It must not follow the model's changes.

#include "core/workspace/Format2.h"

#include "core/base/Json.h"
#include "core/base/Sha256.h"
#include "core/workspace/Database.h"

namespace recto {
namespace {

struct SplitRecipe {
    QString master;
    QString text;
};

/// From "STAMP FORMAT [text=…] [turned=…] [dpi=…] [box=…]", or "STAMP original".
SplitRecipe splitRecipe(const QString &recipe, const QStringList &sidecars)
{
    QStringList master = recipe.split(' ');
    QStringList text = master.mid(0, 1) + master.mid(2);
    if (master.value(1) == "original") {
        for (const QString &sidecar : sidecars)
            text.append("text=" + sidecar.section('/', -2, -2));
    }
    master.removeIf([](const QString &part) { return part.startsWith("text="); });
    return {master.join(' '), text.join(' ')};
}

struct PageOfFormat1 {
    qint64 key = 0;
    bool mayHaveText = false;
    SplitRecipe wanted;
    std::optional<SplitRecipe> made;
    bool hasMaster = false;
    QString textDigest;
};

QList<PageOfFormat1> pagesOfFormat1(const Database &database)
{
    QList<PageOfFormat1> pages;
    Statement row = database.run(
        "SELECT key, frame, extras, pages.recipe, conversions.recipe, master IS NOT NULL, lines "
        "FROM pages LEFT JOIN conversions ON conversions.page = key "
        "LEFT JOIN page_texts ON page_texts.page = key");
    while (row.next()) {
        const QJsonObject extras = row.json(2);
        const QStringList sidecars = jsonStrings(extras["sidecars"]);
        PageOfFormat1 page{.key = row.integer(0),
                           .mayHaveText = extras["mediaType"].toString().isEmpty() &&
                                          (!row.isNull(1) || !sidecars.isEmpty()),
                           .wanted = splitRecipe(row.text(3), sidecars),
                           .hasMaster = row.integer(5) != 0};
        if (!row.isNull(4))
            page.made = splitRecipe(row.text(4), sidecars);
        if (!row.isNull(6)) {
            Sha256 hash;
            hash.add(row.text(6).toUtf8());
            page.textDigest = hash.finish().left(16);
        }
        pages.append(page);
    }
    return pages;
}

} // namespace

void splitRecipesOfFormat1(const Database &database)
{
    Statement want = database.prepare("UPDATE pages SET recipe = ?, text_recipe = ? WHERE key = ?");
    Statement keepMaster = database.prepare("UPDATE conversions SET recipe = ? WHERE page = ?");
    Statement keepText = database.prepare("INSERT INTO stage_results VALUES (?, 'text', ?, ?, '')");
    for (const PageOfFormat1 &page : pagesOfFormat1(database)) {
        want.run({page.wanted.master, page.mayHaveText ? page.wanted.text : QString(), page.key});
        if (!page.made)
            continue;
        keepMaster.run({page.made->master, page.key});
        if (page.hasMaster && (page.mayHaveText || !page.textDigest.isEmpty()))
            keepText.run({page.key, page.made->text, page.textDigest});
    }
    // What was published is taken to have had the text that its page has.
    database.run("UPDATE submitted_assets SET text_digest = ifnull("
                 "(SELECT summary FROM stage_results WHERE page = submitted_assets.page), '')");
}

} // namespace recto
