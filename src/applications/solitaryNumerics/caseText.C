// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseText.H"
#include "OSspecific.H"
#include "dictionaryText.H"
#include "line/dialect.H"

#include <cstdio>
#include <fstream>
#include <sstream>
#include <unistd.h>

namespace Foam
{
namespace solitary
{
namespace
{

constexpr const char* draftEnding = ".solitaryNumerics.draft";

void giveUp(const std::string& why)
{
    FatalErrorInFunction << why.c_str() << nl << "No file was changed." << nl
                         << exit(FatalError);
}

bool writeFile(const std::string& path, const std::string& text)
{
    std::ofstream file(path, std::ios::binary);
    file << text;
    file.close();
    return !file.fail();
}

std::string unquoted(const std::string& key)
{
    return key[0] == '"' ? key.substr(1, key.size() - 2) : key;
}

bool hasAllKeywords(const dictionary& dict, const dictionary& of)
{
    bool all = true;
    for (const entry& e : of)
    {
        const entry* kept = findEntry(dict, e.keyword());
        all = all && kept
            && (!e.isDict() || !kept->isDict()
                || hasAllKeywords(kept->dict(), e.dict()));
    }
    return all;
}

} // namespace

std::string& caseText::textOf(const fileName& file)
{
    if (!old_.count(file))
    {
        const fileName path = folder_ / file;
        std::ifstream source(path, std::ios::binary);
        if (isDir(path) || (!source && exists(path)))
        {
            giveUp(
                "Cannot read " + file
                + ". It must be a file, and not compressed.");
        }

        std::ostringstream text;
        text << source.rdbuf();
        new_[file] = old_[file] = text.str();

        const auto first = static_cast<unsigned char>(old_[file][0]);
        if (first == 0xEF || first >= 0xFE)
        {
            giveUp(
                "OpenFOAM cannot read " + file
                + ". Save it as UTF-8 with no byte-order mark.");
        }
    }
    return new_[file];
}

dictionary caseText::parsed(const fileName& file, const std::string& text) const
{
    // An include is found from the stream's name
    IStringStream stream(text);
    stream.name() = folder_ / file;
    return dictionary(stream);
}

caseText::caseText(const fileName& folder)
    : folder_(folder)
{
    for (const fileName file :
         {"system/controlDict", "system/fvSchemes", "system/fvSolution"})
    {
        if (textOf(file).empty())
        {
            giveUp("The case's " + file + " is missing or empty.");
        }
    }
}

dictionary caseText::read(const fileName& file)
{
    return parsed(file, textOf(file));
}

bool caseText::obeys(const std::string& text, const caseChange& change)
{
    const dictionary top(parsed(change.file, text));
    const dictionary* dict = &top;

    const entry* found = nullptr;
    for (const std::string& key : change.path)
    {
        found = dict ? findEntry(*dict, word(unquoted(key), false)) : nullptr;
        dict = found && found->isDict() ? &found->dict() : nullptr;
    }

    const dictionary wanted(IStringStream("key " + change.value + ';')());
    return found && hasAllKeywords(top, read(change.file))
        && valueOf(*found) == valueOf(*findEntry(wanted, "key"));
}

void caseText::change(const caseChange& change)
{
    std::string& text = textOf(change.file);

    // OpenFOAM keeps no header for us to look at
    const bool header = change.path[0] == "FoamFile";

    for (const auto edit : {withEntry, withEntryLast})
    {
        const std::string edited = edit(text, change.path, change.value);
        if (header || obeys(edited, change))
        {
            text = edited;
            return;
        }
    }
    giveUp(
        "Cannot set this in " + change.file
        + ", perhaps because of an #inputMode:\n    " + change.line());
}

caseChange caseText::extend(
    const fileName& file, const word& keyword, const std::string& item)
{
    const dictionary dict(read(file));
    const entry* list = findEntry(dict, keyword);

    // Between the brackets, without a count before them
    std::string items = list ? valueOf(*list) : "";
    const auto open = items.find('(');
    items = open == std::string::npos
        ? items
        : items.substr(open + 1, items.rfind(')') - open - 1);
    items.erase(0, items.find_first_not_of(' '));
    items += items.empty() || items.back() == ' ' ? "" : " ";

    caseChange longer{file, {keyword}, '(' + items + item + ')'};
    const std::string edited = withItem(textOf(file), keyword, item);
    if (obeys(edited, longer))
    {
        textOf(file) = edited;
    }
    else
    {
        change(longer);
    }
    return longer;
}

void caseText::write() const
{
    std::vector<fileName> files;
    for (const auto& file : new_)
    {
        if (file.second != old_.at(file.first))
        {
            files.push_back(file.first);
        }
    }

    std::size_t replaced = 0;
    const auto undo = [&](const fileName& culprit)
    {
        for (std::size_t i = 0; i < files.size(); ++i)
        {
            const fileName path = folder_ / files[i];
            rm(path + draftEnding);
            if (i < replaced)
            {
                const std::string& text = old_.at(files[i]);
                text.empty() ? rm(path) : writeFile(path, text);
            }
        }
        giveUp(
            "Cannot write " + culprit
            + ". Check the free space and the permissions.");
    };

    for (const fileName& file : files)
    {
        const fileName path = folder_ / file;
        const fileName draft = path + draftEnding;
        const bool isNew = !exists(path);
        if (!(isNew || ::access(path.c_str(), W_OK) == 0)
            || !writeFile(draft, new_.at(file))
            || !(isNew || chMod(draft, mode(path))))
        {
            undo(file);
        }
    }

    for (; replaced < files.size(); ++replaced)
    {
        const fileName path = folder_ / files[replaced];
        if (std::rename((path + draftEnding).c_str(), path.c_str()) != 0)
        {
            undo(files[replaced]);
        }
    }
}

} // namespace solitary
} // namespace Foam
