# Model-labelled. An entry is "fine", or says what needs an edit. A key is the natural one, or "none".
tuned:
  keys:
    All public logs logevent loglines: log id
    Recent changes changes list: title
    Search results list: name
    Tags list: tag name
    Revision history page history: rev id
    User contributions contributions list: rev id
    User list items: name
  entries:
    Footer > privacy policy = role link, name Privacy policy: fine
    Footer > about example wiki = role link, name About Example wiki: fine
    Footer > disclaimers = role link, name Disclaimers: fine
    Footer > powered by mediawiki = role link, name Powered by MediaWiki: fine
    Namespaces > page = role link, name Page: fine
    Namespaces > discussion = role link, name Discussion: fine
    Namespaces > special page = role link, name Special page: fine
    Navigation > main page = role link, name Main page: fine
    Navigation > recent changes = role link, name Recent changes: fine
    Navigation > random page = role link, name Random page: fine
    Navigation > help about mediawiki = role link, name Help about MediaWiki: fine
    "Personal tools > user = css #pt-userpage > a": fine
    Personal tools > talk = role link, name Talk: fine
    Personal tools > preferences = role link, name Preferences: fine
    Personal tools > watchlist = role link, name Watchlist: fine
    Personal tools > contributions = role link, name Contributions: fine
    Personal tools > log out = role link, name Log out: fine
    Site > more = role button, name More: fine
    Site > search = label Search: fine
    Site > search button = role button, name Search: fine
    Site > go = role button, name Go: fine
    Site > visit the main page = role link, name Visit the main page: fine
    Tools > what links here = role link, name What links here: fine
    Tools > related changes = role link, name Related changes: fine
    Tools > special pages = role link, name Special pages: fine
    Tools > printable version = role link, name Printable version: fine
    Tools > page information = role link, name Page information: fine
    Tools > atom = role link, name Atom: fine
    Views > read = role link, name Read: fine
    Views > edit = role link, name Edit: fine
    Views > view history = role link, name View history: fine
    Views > watch = role link, name Watch: fine
    All public logs > help = role link, name Help: fine
    "All public logs > heading = css #firstHeading": fine
    All public logs > type = css select[name=type] + * [role=combobox], options [role=option]: fine
    All public logs > performer = label Performer:, options [role=option]: fine
    All public logs > target = label Target (title or User:username for user):, options [role=option]: fine
    All public logs > search titles starting with this text = label Search titles starting with this text: fine
    All public logs > tag = role link, name Tag: junk
    All public logs > tag filter = label Tag filter:, options [role=option]: fine
    All public logs > patrol log = label Patrol log: fine
    All public logs > tag log = label Tag log: fine
    All public logs > user creation log = label User creation log: fine
    All public logs > show = role button, name Show: fine
    All public logs > logevent loglines = css .mw-logevent-loglines, collection "li": name
    All public logs logevent loglines > log id = self true, attribute data-mw-logid: fine
    All public logs logevent loglines > date = css a[title="Special:Log"]: fine
    All public logs logevent loglines > user = css .mw-userlink: fine
    All public logs logevent loglines > talk = role link, name talk: fine
    All public logs logevent loglines > contribs = role link, name contribs: fine
    All public logs logevent loglines > block = role link, name block: fine
    All public logs logevent loglines > comment = css .comment: fine
    All public logs logevent loglines > text = self true: fine
    Block user > help = role link, name Help: fine
    "Block user > heading = css #firstHeading": fine
    Block user > username = placeholder UserName, 1.1.1.42, or 1.1.1.42/16, options [role=option]: fine
    "Block user > sitewide blocks editing on all pages = css #mw-input-wpEditingRestriction > div > label:nth-of-type(1) > span:nth-of-type(1) > input": locator counts places
    "Block user > partial allows you to select pages = css #mw-input-wpEditingRestriction > div > label:nth-of-type(2) > span:nth-of-type(1) > input": locator counts places
    Block user > account creation = label Account creation: fine
    Block user > editing their own talk page = label Editing their own talk page: fine
    Block user > select = css .oo-ui-buttonSelectWidget, options [role=option]: name
    Block user > expiry = css select[name=wpExpiry] + * [role=combobox], options [role=option]: fine
    Block user > expiry other = css input[name=wpExpiry-other]: fine
    Block user > reason = css select[name=wpReason] + * [role=combobox], options [role=option]: fine
    Block user > reason other = css input[name=wpReason-other]: fine
    Block user > automatically block the last ip = css input[name=wpAutoBlock]: fine
    Block user > watch this user's user and talk pages = label Watch this user's user and talk pages: fine
    Block user > apply block to logged-in users = label Apply block to logged-in users from this IP address: fine
    Block user > block this user = role button, name Block this user: fine
    Block user > unblock a username or ip address = role link, name Unblock a username or IP address: fine
    Block user > view existing blocks = role link, name View existing blocks: fine
    Block user > edit block reasons = role link, name Edit block reasons: fine
    "Editing Tea > heading = css #firstHeading": fine
    Editing Tea > wikitext source editor = label Wikitext source editor: fine
    "Editing Tea > summary = label Summary:": fine
    Editing Tea > this is a minor edit = label This is a minor edit: fine
    Editing Tea > watch this page = label Watch this page: fine
    Editing Tea > save changes = role button, name Save changes: fine
    Editing Tea > show preview = role button, name Show preview: fine
    Editing Tea > show changes = role button, name Show changes: fine
    Editing Tea > cancel = role button, name Cancel: fine
    Editing Tea > editing help = role link, name Editing help: fine
    Move Tea > help = role link, name Help: fine
    "Move Tea > heading = css #firstHeading": fine
    Move Tea > tea = role link, name Tea: holds data
    Move Tea > new title = css select[name=wpNewTitleNs] + * [role=combobox], options [role=option]: name
    Move Tea > new title main = css input[name=wpNewTitleMain], options [role=option]: name
    "Move Tea > reason = label Reason:": fine
    Move Tea > leave a redirect behind = label Leave a redirect behind: fine
    Move Tea > watch source page and target page = label Watch source page and target page: fine
    Move Tea > move page = role button, name Move page: fine
    Move Tea > warning logempty = css .mw-warning-logempty: name
    Preferences > help = role link, name Help: fine
    "Preferences > heading = css #firstHeading": fine
    Preferences > user profile = role tab, name User profile: fine
    Preferences > appearance = role tab, name Appearance: fine
    Preferences > editing = role tab, name Editing: fine
    Preferences > recent changes = role tab, name Recent changes: fine
    Preferences > watchlist = role tab, name Watchlist: fine
    Preferences > search = role tab, name Search: fine
    "Preferences > username = label Username:": fine
    "Preferences > registration time = label Registration time:": fine
    "Preferences > real name = label Real name:": fine
    Preferences > change password = role button, name Change password: fine
    Preferences > language = label Language:, options [role=option]: fine
    Preferences > how do you prefer to be described = css input[name=wpgender]: fine
    "Preferences > new signature = label New signature:": fine
    Preferences > treat signature as wikitext = css input[name=wpfancysig]: fine
    Preferences > save = role button, name Save: fine
    Recent changes > help = role link, name Help: fine
    "Recent changes > heading = css #firstHeading": fine
    Recent changes > saved filters = role button, name Saved filters: fine
    Recent changes > hide = role button, name Hide: fine
    Recent changes > remove human = role button, name Remove 'Human (not bot)': holds data
    Recent changes > save current filter settings = role button, name Save current filter settings: fine
    Recent changes > clear all filters = role button, name Clear all filters: fine
    Recent changes > filter changes = label Filter changes (use menu or search for filter name): fine
    Recent changes > menu = css .oo-ui-icon-menu: fine
    Recent changes > filter results by namespace = role button, name Filter results by namespace: fine
    Recent changes > filter results using edit tags = role button, name Filter results using edit tags: fine
    Recent changes > live updates = role button, name Live updates: fine
    Recent changes > changes days = css .mw-rcfilters-ui-changesLimitAndDateButtonWidget .oo-ui-buttonElement-button: name
    Recent changes > collapse = role button, name Collapse: fine
    Recent changes > changes list = css .mw-changeslist, collection "table.mw-enhanced-rc": fine
    Recent changes changes list > toggle = css .mw-collapsible-toggle: fine
    Recent changes changes list > rc = css .mw-enhanced-rc: name
    Recent changes changes list > new page = css .newpage: fine
    Recent changes changes list > title = css .mw-changeslist-title: fine
    Recent changes changes list > history = css .mw-changeslist-history: fine
    Recent changes changes list > diff bytes = css .mw-diff-bytes: fine
    Recent changes changes list > changed by = css .changedby: fine
    Recent changes changes list > talk = css .mw-changeslist-line-inner-userTalkLink .mw-usertoollinks-talk: fine
    Recent changes changes list > contribs = css .mw-changeslist-line-inner-userTalkLink .mw-usertoollinks-contribs: fine
    Recent changes changes list > block = css .mw-changeslist-line-inner-userTalkLink .mw-usertoollinks-block: fine
    Recent changes changes list > comment = css .mw-changeslist-line-inner-comment .comment: fine
    Search results > help = role link, name Help: fine
    "Search results > heading = css #firstHeading": fine
    Search results > search example wiki = css input.oo-ui-inputWidget-input, options [role=option]: weak locator
    Search results > search = role button, name Search: fine
    Search results > content pages = role link, name Content pages: fine
    Search results > multimedia = role link, name Multimedia: fine
    Search results > everything = role link, name Everything: fine
    Search results > advanced = role link, name Advanced: fine
    Search results > search results = css .mw-search-results, collection "li": fine
    Search results list > name = css a[href^="/index.php/"]: fine
    Search results list > result = css .searchresult: fine
    Search results list > data = css .mw-search-result-data: name
    Tags > help = role link, name Help: fine
    "Tags > heading = css #firstHeading": fine
    "Tags > tag name = label Tag name:": fine
    "Tags > reason = label Reason:": fine
    Tags > create = role button, name Create: fine
    Tags > tags = css .mw-datatable, collection "tbody tr": fine
    Tags > sort by tag name = role columnheader, name Tag name: fine
    Tags > sort by appearance on change lists = role columnheader, name Appearance on change lists: fine
    Tags > sort by full description of meaning = role columnheader, name Full description of meaning: fine
    Tags > sort by source = role columnheader, name Source: fine
    Tags > sort by active = role columnheader, name Active?: fine
    Tags > sort by tagged changes = role columnheader, name Tagged changes: fine
    Tags list > tag name = css code: fine
    Tags list > appearance on change lists = column Appearance on change lists: fine
    Tags list > appearance on change lists > link = css a: fine
    Tags list > full description of meaning = column Full description of meaning: fine
    Tags list > source = column Source: fine
    Tags list > active = column Active?: fine
    Tags list > tagged changes = column Tagged changes: fine
    Tags list > actions = column Actions: fine
    Tags list > full description of meaning link = css .external: fine
    Tags list > tagged changes link = css a[title="Special:RecentChanges"]: fine
    "Tea: Revision history > help = role link, name Help": fine
    "Tea: Revision history > heading = css #firstHeading": fine
    "Tea: Revision history > view logs for this page = role link, name View logs for this page": fine
    'Tea: Revision history > filter revisions = xpath .//legend[contains(., "Filter revisions")]': fine
    "Tea: Revision history > compare selected revisions = css #mw-history-compare > div > input": locator counts places
    'Tea: Revision history > page history = css #pagehistory, collection "li"': fine
    Revision history page history > rev id = self true, attribute data-mw-revid: fine
    Revision history page history > prev = role link, name prev: fine
    Revision history page history > diff = css input[name=diff]: name
    Revision history page history > date = css .mw-changeslist-date: fine
    Revision history page history > user = css .mw-userlink: fine
    Revision history page history > talk = role link, name talk: fine
    Revision history page history > contribs = role link, name contribs: fine
    Revision history page history > block = role link, name block: fine
    Revision history page history > size = css .history-size: fine
    Revision history page history > diff bytes = css .mw-diff-bytes:not(.history-size): fine
    Revision history page history > comment = css .comment: fine
    Revision history page history > rollback = css a[href*="&action=rollback"]: fine
    Revision history page history > undo = role link, name undo: fine
    Revision history page history > cur = role link, name cur: fine
    Revision history page history > old id = css input[name=oldid]: name
    "Tea > heading = css #firstHeading": fine
    Tea > category = role link, name Category: fine
    Tea > drinks = role link, name Drinks: holds data
    Tea > tools > permanent link = role link, name Permanent link: fine
    "Tea > footer > footer info lastmod = css #footer-info-lastmod": name
    User contributions > help = role link, name Help: fine
    "User contributions > heading = css #firstHeading": fine
    User contributions > user = css .mw-contributions-user-tools > a[href^="/index.php?"]: weak locator
    User contributions > talk = role link, name talk: fine
    User contributions > block = role link, name block: fine
    User contributions > block log = role link, name block log: fine
    User contributions > uploads = role link, name uploads: fine
    User contributions > logs = role link, name logs: fine
    User contributions > deleted user contributions = role link, name deleted user contributions: fine
    User contributions > user rights management = role link, name user rights management: fine
    User contributions > search for contributions = xpath .//legend[contains(., "Search for contributions")]: fine
    User contributions > contributions list = css .mw-pager-body, collection "li": fine
    User contributions > tools > user contributions = role link, name User contributions: fine
    User contributions > tools > logs = role link, name Logs: fine
    User contributions > tools > block user = role link, name Block user: fine
    User contributions > tools > change user groups = role link, name Change user groups: fine
    User contributions contributions list > rev id = self true, attribute data-mw-revid: fine
    User contributions contributions list > date = css .mw-changeslist-date: fine
    User contributions contributions list > changes list diff = css .mw-changeslist-diff: name
    User contributions contributions list > hist = role link, name hist: fine
    User contributions contributions list > diff bytes = css .mw-diff-bytes: fine
    User contributions contributions list > contributions title = css .mw-contributions-title: fine
    User contributions contributions list > comment = css .comment: fine
    User contributions contributions list > uctop = css .mw-uctop: name
    User contributions contributions list > rollback = css a[href*="&action=rollback"]: fine
    User contributions contributions list > new page = css .newpage: fine
    "User list > heading = css #firstHeading": fine
    User list > display users starting at = label Display users starting at:, options [role=option]: fine
    User list > group = label Group:, options [role=option]: fine
    User list > show only users with edits = label Show only users with edits: fine
    User list > show only users in temporary user groups = label Show only users in temporary user groups: fine
    User list > sort by creation date = label Sort by creation date: fine
    User list > sort in descending order = label Sort in descending order: fine
    User list > show = role button, name Show: fine
    'User list > items = css #mw-content-text ul, collection "li"': fine
    User list items > name = css .mw-userlink: fine
    User list items > talk = role link, name talk: fine
    User list items > contribs = role link, name contribs: fine
    User list items > block = role link, name block: fine
unseen:
  keys:
    All pages allpages chunk: name
    New pages not patrolleds: name
    Pages that link to Tea whatlinkshere list: name
    Create account example wiki is made: none
    User rights items: none
  entries:
    "All pages > heading = css #firstHeading": fine
    All pages > all pages = role group, name All pages: junk
    "All pages > all pages > display pages starting at = label Display pages starting at:": fine
    "All pages > all pages > display pages ending at = label Display pages ending at:": fine
    All pages > all pages > namespace = label Namespace:, options [role=option]: fine
    All pages > all pages > hide redirects = label Hide redirects: fine
    All pages > allpages chunk = css .mw-allpages-chunk, collection "li": name
    All pages allpages chunk > name = css a[href^="/index.php/"]: fine
    "Change protection settings for Tea > heading = css #firstHeading": fine
    Change protection settings for Tea > edit = role group, name Edit: fine
    Change protection settings for Tea > edit > protect level edit = css select[name=mwProtect-level-edit] + * [role=combobox], options [role=option]: fine
    Change protection settings for Tea > edit > expires = label Expires:, options [role=option]: fine
    "Change protection settings for Tea > edit > other time = label Other time:": fine
    Change protection settings for Tea > unlock further protect options = label Unlock further protect options: fine
    Change protection settings for Tea > move = role group, name Move: fine
    Change protection settings for Tea > move > protect level move = css select[name=mwProtect-level-move] + * [role=combobox], options [role=option]: fine
    Change protection settings for Tea > move > expires = label Expires:, options [role=option]: fine
    "Change protection settings for Tea > move > other time = label Other time:": fine
    Change protection settings for Tea > protect pages included in this page = label Protect pages included in this page (cascading protection): fine
    Change protection settings for Tea > reason = label Reason:, options [role=option]: fine
    "Change protection settings for Tea > other additional reason = label Other/additional reason:": fine
    Change protection settings for Tea > watch this page = label Watch this page: fine
    Change protection settings for Tea > confirm = role button, name Confirm: fine
    Change protection settings for Tea > edit protection reasons = role link, name Edit protection reasons: fine
    Change protection settings for Tea > warning logempty = css .mw-warning-logempty: name
    "Create account > heading = css #firstHeading": fine
    Create account > username = label Username: fine
    Create account > password = label Password: fine
    Create account > confirm password = label Confirm password: fine
    Create account > real name = label Real name (optional): fine
    Create account > reason = label Reason (publicly logged): fine
    Create account > create account = role button, name Create account: fine
    Create account > example wiki is made = css .mw-createacct-benefits-list, collection ".mw-number-text": junk
    Create account example wiki is made > title = css h3: junk
    Create account example wiki is made > name = css p: junk
    New pages > help = role link, name Help: fine
    "New pages > heading = css #firstHeading": fine
    New pages > namespace = label Namespace:, options [role=option]: fine
    New pages > invert selection = label Invert selection: fine
    New pages > associated namespace = label Associated namespace: fine
    New pages > tag = role link, name Tag: fine
    New pages > tag filter = label Tag filter:, options [role=option]: fine
    New pages > username = label Username:, options [role=option]: fine
    New pages > size mode = css input[name=size-mode]: fine
    New pages > bytes = css input[name=size]: fine
    New pages > show = role button, name Show: fine
    New pages > hide = css a[href*="&hideliu="]: name
    New pages > new pages hide = css a[href*="&hidepatrolled="]: name
    New pages > hide 2 = css a[href*="&hidebots="]: name
    New pages > show link = role link, name Show: name
    'New pages > not patrolleds = css #mw-content-text ul, collection "li"': name
    New pages not patrolleds > date = css a[href*="&oldid="]: fine
    New pages not patrolleds > name = css .mw-newpages-pagename: fine
    New pages not patrolleds > hist = role link, name hist: fine
    New pages not patrolleds > edit = role link, name edit: fine
    New pages not patrolleds > new page length = css .mw-newpages-length: fine
    New pages not patrolleds > user = css .mw-userlink: fine
    New pages not patrolleds > talk = role link, name talk: fine
    New pages not patrolleds > contribs = role link, name contribs: fine
    New pages not patrolleds > block = role link, name block: fine
    New pages not patrolleds > comment = css .comment: fine
    Pages that link to Tea > help = role link, name Help: fine
    "Pages that link to Tea > heading = css #firstHeading": fine
    'Pages that link to Tea > tea = css #contentSub a[href="/index.php/Tea"]': holds data
    Pages that link to Tea > what links here = role group, name What links here: junk
    Pages that link to Tea > what links here > page = label Page:, options [role=option]: fine
    Pages that link to Tea > what links here > namespace = label Namespace:, options [role=option]: fine
    Pages that link to Tea > what links here > hide transclusions = label Hide transclusions: fine
    Pages that link to Tea > what links here > hide links = label Hide links: fine
    Pages that link to Tea > what links here > hide redirects = label Hide redirects: fine
    'Pages that link to Tea > whatlinkshere list = css #mw-whatlinkshere-list, collection "li"': name
    Pages that link to Tea whatlinkshere list > name = css a[href^="/index.php/"]: fine
    Pages that link to Tea whatlinkshere list > links = role link, name ← links: fine
    Pages that link to Tea whatlinkshere list > edit = role link, name edit: fine
    User rights > tools > user contributions = role link, name User contributions: fine
    User rights > tools > logs = role link, name Logs: fine
    User rights > tools > block user = role link, name Block user: fine
    User rights > tools > change user groups = role link, name Change user groups: fine
    User rights > help = role link, name Help: fine
    "User rights > heading = css #firstHeading": fine
    "User rights > enter a username = label Enter a username:": fine
    User rights > load user groups = role button, name Load user groups: fine
    "User rights > user = css #mw-userrights-form2 > fieldset > strong > a": locator counts places
    User rights > talk = role link, name talk: fine
    User rights > contribs = role link, name contribs: fine
    User rights > block = role link, name block: fine
    'User rights > items = css #mw-userrights-form2 ul, collection "li"': junk
    User rights > bureaucrats = role link, name Bureaucrats: holds data
    User rights > interface administrators = role link, name Interface administrators: holds data
    User rights > administrators = role link, name Administrators: holds data
    User rights > autoconfirmed users = role link, name Autoconfirmed users: holds data
    User rights > bot = label bot: fine
    User rights > administrator = label administrator: fine
    "User rights > expires = css #mw-input-wpExpiry-sysop": name
    User rights > interface administrator = label interface administrator: fine
    "User rights > edit user groups expires = css #mw-input-wpExpiry-interface-admin": name
    User rights > bureaucrat = label bureaucrat: fine
    "User rights > expires 2 = css #mw-input-wpExpiry-bureaucrat": name
    User rights > suppressor = label suppressor: fine
    "User rights > reason = label Reason:": fine
    User rights > save user groups = role button, name Save user groups: fine
    User rights > warning logempty = css .mw-warning-logempty: name
    User rights items > name = self true: junk
