* The lexicon of the reference grammar of English. It is model-written.
*
* A heading gives a class and features, and the words after its colon have them. A word may stand
* under many headings: those of one class add up. Regular endings need no entry. Irregular forms
* follow their lemma, as in child/children, see/saw/seen and good/better/best, with | between
* alternatives. In a phrase, _ is a space. docs/reference.md explains each class and feature.

* ======== Auxiliaries. TAKES is the form of what follows; INFL is the word's own.
(AUX)(INFL BASE)(TAKES ING PASS INF): be
(AUX)(FORM be)(INFL PRES)(AGR 1SG): am 'm
(AUX)(FORM be)(INFL PRES)(AGR 3SG): is isn't 's
(AUX)(FORM be)(INFL PRES)(AGR 2SG 1PL 2PL 3PL): are aren't 're
(AUX)(FORM be)(INFL PAST)(AGR 1SG 3SG): was wasn't
(AUX)(FORM be)(INFL PAST)(AGR 2SG 1PL 2PL 3PL): were weren't
(AUX)(FORM be)(INFL PERF): been
(AUX)(FORM be)(INFL ING)(TAKES PASS): being
(AUX)(FORM be)(NEG)(LICENSES NEGATION): isn't aren't wasn't weren't
(AUX)(FORM be)(CLITIC): 'm 's 're
(AUX)(INFL BASE PRES)(TAKES PERF): have
(AUX)(FORM have)(INFL BASE PRES)(CLITIC): 've
(AUX)(FORM have)(INFL PRES): haven't
(AUX)(FORM have)(INFL PRES)(AGR 3SG): has hasn't 's
(AUX)(FORM have)(INFL PAST): had hadn't 'd
(AUX)(FORM have)(INFL ING): having
(AUX)(FORM have)(NEG)(LICENSES NEGATION): haven't hasn't hadn't
(AUX)(FORM have)(CLITIC): 's 'd
(AUX)(INFL PRES)(TAKES BASE): do
(AUX)(FORM do)(INFL PRES): don't
(AUX)(FORM do)(INFL PRES)(AGR 3SG): does doesn't
(AUX)(FORM do)(INFL PAST): did didn't
(AUX)(FORM do)(NEG)(LICENSES NEGATION): don't doesn't didn't
(AUX)(INFL MODAL)(TAKES BASE): can could may might must shall should will would ought
(AUX)(TAKES INF): ought
(AUX)(INFL MODAL)(TAKES BASE)(POLAR): need dare dared
(AUX)(INFL MODAL)(TAKES BASE)(UNINVERTED): had_better 'd_better better
(AUX)(FORM can)(NEG)(LICENSES NEGATION): can't cannot
(AUX)(FORM could)(NEG)(LICENSES NEGATION): couldn't
(AUX)(FORM might)(NEG)(LICENSES NEGATION): mightn't
(AUX)(FORM must)(NEG)(LICENSES NEGATION): mustn't
(AUX)(FORM need)(NEG)(LICENSES NEGATION): needn't
(AUX)(FORM dare)(NEG)(LICENSES NEGATION): daren't
(AUX)(FORM ought)(NEG)(LICENSES NEGATION): oughtn't
(AUX)(FORM shall)(NEG)(LICENSES NEGATION): shan't
(AUX)(FORM should)(NEG)(LICENSES NEGATION): shouldn't
(AUX)(FORM will)(NEG)(LICENSES NEGATION): won't
(AUX)(FORM will)(CLITIC): 'll
(AUX)(FORM would)(NEG)(LICENSES NEGATION): wouldn't
(AUX)(FORM would)(CLITIC): 'd
(AUX)(INFL INF)(TAKES BASE): to
(LETS): let's
* A word that LICENSES makes way for EVER and ANY after it.
(NEG)(LICENSES NEGATION): not

* ======== Pronouns. IS lists what a phrase with this word as its head or determiner is like.
(PRO)(AGR 1SG)(IS PRONOUN HUMAN ANIMATE): I me
(PRO)(AGR 2SG 2PL)(IS PRONOUN HUMAN ANIMATE): you
(PRO)(AGR 3SG)(IS PRONOUN HUMAN ANIMATE MASC)(UNLIKE FEM THING IT): he him
(PRO)(AGR 3SG)(IS PRONOUN HUMAN ANIMATE FEM)(UNLIKE MASC THING IT): she her
(PRO)(AGR 3SG)(IS PRONOUN IT)(UNLIKE HUMAN): it
(PRO)(AGR 1PL)(IS PRONOUN HUMAN ANIMATE): we us
(PRO)(AGR 3PL)(IS PRONOUN): they them 'em
(PRO)(CASE NOM): I he she we they
(PRO)(CASE ACC): me him her us them 'em
(PRO)(AGR 3SG 3PL)(IS DEFINITE HEADLESS): mine yours his hers ours theirs
(PRO)(AGR 3SG)(IS SOME HUMAN ANIMATE ANYONE): someone somebody anyone anybody everyone everybody
    no_one no-one nobody
(PRO)(AGR 3SG)(IS SOME THING): something anything everything nothing
(PRO)(IS NEGATIVE)(LICENSES NEGATION): no_one no-one nobody nothing
(PRO)(IS ANY): anyone anybody anything
(PRO)(EXTREME): anyone anybody anything everyone everybody everything no_one no-one nobody nothing
(PRO)(AGR 3SG)(IS WH WHO HUMAN ANIMATE ANYONE)(WH): who whom whoever whomever
(PRO)(AGR 3PL): who whom
(PRO)(CASE ACC)(IS WHOM): whom whomever
(PRO)(AGR 3SG)(IS WH WHAT THING)(WH): what whatever
(PRO)(FREE): what whatever whoever whomever
(PRO)(EVER): whatever whoever whomever
(EXPL): there
(POSS): 's '

* A reflexive needs an antecedent with its AGR, which is none of the things in UNLIKE.
(REFL)(AGR 1SG): myself
(REFL)(AGR 2SG): yourself
(REFL)(AGR 3SG)(UNLIKE FEM THING IT)(IS MASC): himself
(REFL)(AGR 3SG)(UNLIKE MASC THING IT)(IS FEM): herself
(REFL)(AGR 3SG)(UNLIKE HUMAN): itself
(REFL)(AGR 3SG)(UNLIKE MASC FEM THING IT NAME DEFINITE): oneself
(REFL)(AGR 1PL): ourselves
(REFL)(AGR 2PL): yourselves
(REFL)(AGR 3PL ANYONE): themselves
(REFL)(AGR 1PL 2PL 3PL)(RECIPROCAL)(IS RECIPROCAL): each_other one_another

* ======== Determiners. NBR lists the nouns that each takes. One marked ALONE needs no noun, and
* one marked EXTREME may follow ALMOST.
(DET)(NBR SG PL MASS)(IS DEFINITE): the my your his her its our their
(DET)(IS POSSESSIVE): my your his her its our their
(DET)(NBR SG)(IS INDEFINITE): a an another
(DET)(NBR SG MASS)(IS DEFINITE DEMONSTRATIVE)(ALONE): this that
(DET)(IS THAT): that
(DET)(NBR PL)(IS DEFINITE DEMONSTRATIVE)(ALONE): these those
(DET)(NBR SG)(IS STRONG): every each either neither
(DET)(NBR SG PL MASS): some any no no_such
(DET)(NBR PL MASS)(IS STRONG): all most
(DET)(NBR PL)(IS STRONG): both
(DET)(NBR PL MASS)(IS RESULT)(DEGREE EQUATIVE): such
(DET)(IS NEGATIVE)(LICENSES NEGATION): no neither none no_such
(DET)(IS ANY): any
(DET)(NBR SG PL MASS)(IS WH)(WH): which what whose whichever whatever
(DET)(FREE)(EVER): whichever whatever
(DET)(ALONE): another each either neither some any all most both none half which whose whichever
(DET)(NBR PL MASS): none half
(DET)(EXTREME): every any all no none half
(DET)(FLOATS 1PL 2PL 3PL): all both each
* These come BEFORE another determiner.
(PREDET)(BEFORE DEFINITE)(NBR SG PL MASS): all half twice double
(PREDET)(BEFORE DEFINITE)(NBR PL): both
(PREDET)(IS STRONG): all both
(PREDET)(BEFORE INDEFINITE)(NBR SG): such quite rather many what half
(PREDET)(IS RESULT)(DEGREE EQUATIVE): such
(PREDET)(WH)(IS WH EXCLAIMED): what

* ======== Quantifiers and numbers. One that FOLLOWS may come after THE.
(Q)(NBR PL): many few fewer fewest several a_few a_great_many a_good_many quite_a_few
(Q)(NBR MASS): much little less least a_little
(Q)(NBR PL MASS): more enough most less
(Q)(GRADABLE)(EXTREME): many few much little
(Q)(FOLLOWS): many few little several most least fewest
(Q)(DEGREE COMPARATIVE): more less fewer
(Q)(DEGREE SUPERLATIVE): most least fewest
(Q)(IS NEGATIVE)(LICENSES ANY): few little
(NUM)(NBR SG): one
(NUM)(NBR PL): zero two three four five six seven eight nine ten eleven twelve thirteen fourteen
    fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty
    ninety hundred thousand million billion dozen a_hundred a_thousand a_million a_billion a_dozen
    half_a_dozen trillion
(NUM)(TENS): twenty thirty forty fifty sixty seventy eighty ninety
(NUM)(MULTIPLIER): hundred thousand million billion dozen trillion
* A figure is listed with 0 for its number.
(NUM)(NBR PL)(IS UNIT): 0% $0 £0 €0
(APPROX): about around almost nearly over under exactly approximately roughly at_least at_most
    more_than less_than fewer_than no_more_than up_to all_but as_many_as as_much_as $ some just_over
    just_under
(APPROX)(LICENSES ANY): at_most less_than fewer_than no_more_than
(CLOCK): o'clock a.m. p.m. pm
(ADJ)(IS ORDINAL)(UNGRADED): first second third fourth fifth sixth seventh eighth ninth tenth
    eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth
    twentieth hundredth last next same only own former latter thirtieth fortieth fiftieth thousandth
    millionth
(ADJ)(IS DEICTIC): last next
(ADJ)(USE ATTRIBUTIVE): other only same least
(ADJ)(DEGREE COMPARATIVE): other
(ADJ)(DEGREE EQUATIVE): same
(ADJ)(LICENSES ANY): only first last

* ======== Degree words. BEFORE is the degree of what may follow, and DEGREE is the word's own.
(DEG)(BEFORE POSITIVE): very so too as how however quite rather pretty fairly that this somewhat
    more less most least a_bit a_little kind_of sort_of all_that none_too
(DEG)(BEFORE COMPARATIVE): much far no any even still rather somewhat a_bit a_little a_lot
    a_great_deal a_good_deal lots way all_the
(DEG)(DEGREE COMPARATIVE): more less more_and_more less_and_less
(DEG)(BEFORE POSITIVE): more_and_more less_and_less
(DEG)(DEGREE SUPERLATIVE): most least
(DEG)(DEGREE EQUATIVE): as
(DEG)(DEGREE TOO)(LICENSES ANY): too
(DEG)(GRADABLE): very much far
(DEG)(IS RESULT): so
(DEG)(IS DEMONSTRATIVE): this that
(DEG)(WH)(IS WH): how however
(DEG)(EVER): however
(DEG)(BEFORE EQUATIVE): twice half just almost nearly about quite
(DEG)(BEFORE TOO): much far way a_bit a_little rather
(DEG)(BEFORE SUPERLATIVE): very

* ======== Words that focus on a phrase of any kind
(FOCUS): only even just especially mainly mostly at_least not_even
(FOCUS)(PRECISION): exactly precisely just
(FOCUS)(IS NEGATIVE)(LICENSES ANY): only not_even
(FOCUS)(QUANTITY): almost nearly virtually practically absolutely hardly scarcely not
(FOCUS)(IS NEGATIVE): hardly scarcely not

* ======== Conjunctions. JOINS limits what one may join. An opener such as BOTH names its PAIR.
* A word that LINKS two clauses lets one of them leave something out.
(CONJ)(LINKS)(JOINING): and or but nor yet so as_well_as rather_than but_not and_not let_alone &
(CONJ)(JOINS CLAUSE VP AP ADVP PP PREDICATE THAT-CLAUSE WH-CLAUSE RELATIVE REMNANTS QUESTION): but
(CONJ)(JOINS CLAUSE VP AP): yet
(CONJ)(JOINS CLAUSE): so for
(CONJ)(JOINS NP PP AP ADVP): as_well_as rather_than but_not and_not let_alone
(CONJ)(FORM but): but_also
(CONJ)(JOINS NOTHING)(JOINING): than
(CONJ)(LINKS): for
(CORREL)(PAIR and): both
(CORREL)(PAIR or): either
(CORREL)(PAIR nor): neither
(CORREL)(PAIR than): rather
(CORREL)(PAIR but): not_only not
(COMP): that for whether if than
(COMP)(WH): whether if
(COMP)(LICENSES ANY)(LINKS): whether if than
(INTERJ): yes no oh well OK okay alas hey sorry ah wow now yeah oh_dear dear_me ahem ugh hello hi
    goodbye bye thanks please why ouch oops hush hurray hurrah hmm um er huh sure indeed there come
    alright all_right good_heavens goodness aha ha ho O tut pooh phew gosh oh_no thank_goodness
    good_night good-bye nonsense bravo what_for

* Subordinators. TAKES lists the clauses that each introduces.
(SUB)(TAKES FINITE)(LINKS): after although as as_if as_long_as as_soon_as as_though because before
    even_if even_though if in_case lest now_that once provided provided_that since so_that though
    till unless until when whenever where whereas while whilst in_order_that given_that except_that
    only_if only_when only_after only_because not_until just_as just_because by_the_time like
    as_far_as
(SUB)(TAKES PRED): although though if unless when while whilst once as_if as_though even_if
(SUB)(TAKES INF): in_order so_as as_if
(SUB)(TAKES WH): no_matter
(SUB)(IS NEGATIVE): only_if only_when only_after only_because not_until
(SUB)(LICENSES ANY): unless before even_if only_if whenever lest as_if as_though
(SUB)(IRREALIS): if unless even_if as_if as_though
(SUB)(CONCEDES): though as

* ======== Prepositions. Any verb or noun may have a FREE one, and any noun a NOMINAL one. The rest
* must be selected, by name or as one of place (LOC), direction (DIR) or SOURCE.
(PREP)(IS FREE LOC): in on at by near beside behind between among amongst above below beneath under
    underneath over inside outside within upon against around round opposite alongside amid atop
    in_front_of next_to on_top_of close_to outside_of inside_of ahead_of throughout beyond
    next_door_to
(PREP)(IS FREE DIR): across along through past up down over under around round behind between
    beneath inside outside beyond aboard
(PREP)(IS LOC): across along past aboard before
(PREP)(IS DIR): to into onto toward towards
(PREP)(IS DIR SOURCE): from off out_of away_from off_of out
(PREP)(IS FREE): with without for after before during since until till despite because_of like
    unlike via instead_of according_to in_spite_of due_to except except_for besides including
    regarding concerning as per thanks_to prior_to along_with together_with on_behalf_of versus
    apart_from as_for by_means_of in_addition_to contrary_to ever_since such_as other_than
    by_virtue_of owing_to regardless_of aside_from on_account_of in_favor_of plus as_to amid
    following pending given considering excluding notwithstanding depending_on compared_with
    compared_to as_of ahead_of in_case_of in_terms_of but_for
(PREP)(IS NOMINAL): of about from off out_of but
(PREP)(LICENSES ANY): without before against
(PREP)(AGENT): by
(PREP)(TAKES PP): from until till since except
(PREP)(TAKES TIME): by until till since from for before
(PREP)(TAKES ING): after before by without of about for from in on at to with into against like
    since upon despite besides instead_of as over through toward towards between in_spite_of
    other_than out_of
(PREP)(ISLAND): after before by without since despite besides instead_of in_spite_of
(PREP)(TAKES WH): about of on to over in into as_to upon with at regarding concerning
(PREP)(TAKES PRED): as
(PREP)(UNSTRANDED): during since until till despite because_of unlike instead_of according_to
    in_spite_of due_to except except_for besides including regarding concerning per as_for
* What may modify a preposition, if need be with the prepositions that it goes BEFORE
(PREPMOD): right straight directly halfway all_the_way partway
(PREPMOD)(BEFORE after before): shortly soon long immediately well
(PREPMOD)(BEFORE over around along through across): all
(PREPMOD)(BEFORE from above below behind beyond away into in inside under): far deep high well
(PREPMOD)(BEFORE in on): early late earlier later
(PREPMOD)(BEFORE ago): long
(POSTP): ago later earlier away apart

* Words that are whole prepositional phrases
(PLACE)(IS FREE LOC DIR): here there somewhere anywhere everywhere nowhere elsewhere upstairs
    downstairs outside inside indoors outdoors abroad overseas downtown nearby underground
    next_door overhead below above underneath aboard ashore somewhere_else
(PLACE)(IS DIR LOC): home
(PLACE)(IS DIR): forwards backward backwards north south east west upward upwards downward
    downwards sideways uphill downhill upstream downstream far left right astray
(PLACE)(IS NEGATIVE)(LICENSES NEGATION): nowhere
(WHADV)(IS FREE LOC DIR WHERE)(WH): where wherever
(WHADV)(EVER): wherever
(WHADV)(IS FREE TIME)(WH): when
(WHADV)(IS FREE REASON)(WH): why
(WHADV)(IS FREE MANNER)(WH): how
* Particles. One of DIRECTION goes with any verb of movement.
(PRT)(DIRECTION): up down in out on off over away back around round along through by aside forward
    across ahead past forth about
(PRT): about apart together behind open

* ======== Adverbs. AT lists where each may stand: at the FRONT of a clause, in the MIDDLE before
* a verb, at the END, after a COMMA, or before an ADJ. One with no AT, such as those made with -ly,
* is of manner.
(ADV)(AT FRONT MIDDLE COMMA ADJ): actually admittedly allegedly apparently arguably basically
    certainly clearly conceivably consequently curiously definitely doubtless essentially evidently
    fortunately frankly honestly hopefully however ideally indeed inevitably interestingly
    ironically luckily maybe moreover naturally necessarily nevertheless nonetheless obviously
    of_course perhaps possibly presumably probably regrettably reportedly sadly seemingly supposedly
    surely surprisingly therefore thus undoubtedly unfortunately unluckily in_fact amazingly oddly
    strangely typically ultimately happily no_doubt furthermore hence thereby in_general thankfully
    understandably predictably accordingly
(ADV)(AT END): clearly honestly frankly naturally happily sadly strangely oddly curiously indeed
    very_much a_good_deal apiece a-piece though so_much as_well_as_possible world-wide worldwide
    nationwide quarterly overall altogether respectively upfront outright firsthand part-time
    full-time higher lower cheap live aside out_loud for_good for_sure for_free out_of_hand
    in_common at_large
(ADV)(IS EASE): clearly honestly naturally happily strangely oddly
(ADV)(AT FRONT MIDDLE END): afterwards afterward again already also at_last at_once currently
    eventually finally first formerly frequently generally immediately initially instead lately
    later meanwhile next normally now nowadays occasionally often once originally otherwise
    presently previously recently regularly sometimes soon subsequently suddenly then sooner usually
    somehow gradually slowly quickly carefully quietly repeatedly reluctantly at_first likewise
    similarly personally rarely seldom twice please anyway all_of_a_sudden thereafter earlier
    at_least one_day accidentally deliberately anyhow hereby
(ADV)(AT FRONT MIDDLE): still never
(ADV)(AT FRONT): never_before never_again besides yet only second third further plus rather even_so
    worse
(ADV)(AT FRONT END): today tomorrow yesterday tonight someday sometime so_far once_again after_all
    for_example just_now right_now right_away beforehand in_particular anytime to-day to-night
    to-morrow by_the_way at_any_rate all_round at_present in_time on_and_off just_then by_and_by
    for_instance in_turn so_long once_more all_over over_and_over now_and_then at_all_events
    to_begin_with by-the-bye just_as_usual overall separately earlier_today meantime in_short
    in_addition as_a_result in_any_case on_the_other_hand above_all in_the_meantime
(ADV)(AT MIDDLE): almost always barely even ever hardly just merely nearly never only quite rather
    really scarcely simply virtually no_longer kind_of sort_of last long very_much best more_than
    yet very_likely likely at_all first_of_all all_but not_at_all little also thus therefore
    long_since no_doubt
(ADV)(AT END): too either as_well anymore any_more at_all before forever for_ever yet together alone
    enough a_lot a_little a_bit a_great_deal more less most least much little ever well/better/best
    badly/worse/worst hard fast late early long high low deep loud right wrong straight close daily
    weekly monthly yearly annually hourly nightly overnight aloud always thrice again_and_again
    on_and_on back_and_forth last further farther abreast anew online no_more fine tight upside-down
    as_usual side_by_side all_right far for_granted
(ADV)(AT FRONT): hardly scarcely little no_longer not_only not_once only_then
(ADV)(AT COMMA): though
(ADV)(ER): hard fast late early long high low deep loud close quick slow tight
(ADV)(AT END): quick slow
(ADV)(DEGREE COMPARATIVE): more less further farther sooner earlier later
(ADV)(POLAR): ever anymore any_more at_all either
(ADV)(IS NEGATIVE)(LICENSES NEGATION): never rarely seldom hardly scarcely barely no_longer not_once
    never_before never_again
(ADV)(IS NEGATIVE): little not_only only_then
(ADV)(AT MIDDLE END ADJ): absolutely completely totally entirely fully partly partially utterly
    deeply greatly highly slightly thoroughly truly terribly awfully extremely perfectly equally
    largely mostly mainly wholly altogether enormously considerably seriously particularly
    especially increasingly sufficiently well badly exceedingly publicly
(ADV)(AT ADJ): really barely hardly newly incredibly remarkably relatively decidedly previously
    formerly recently once already deathly deadly
(ADV)(UNGRADED): today tomorrow yesterday tonight now then again already also too either always
    never ever just only even almost once twice still yet together perhaps maybe however before
    instead please merely forever anymore first last next afterwards therefore thus as_well
(ADV)(TIME): now then recently long later once
(ADV)(ADDS): too as_well also
(ADV)(IS EASE): easily well badly nicely beautifully poorly smoothly quickly fast slowly readily
(ADV)(IS HOW): slowly quickly carefully quietly
(ADV)(IS DURATION): long forever
(ADV)(IS FREQUENCY): once twice thrice
(DAY): today tomorrow yesterday tonight to-day to-night to-morrow

* ======== Verbs: irregular forms, as lemma/past/participle/ing/s. The rest follow by rule.
(V): arise/arose/arisen awake/awoke/awoken bear/bore/borne|born beat/beat/beaten
    become/became/become begin/began/begun/beginning behold/beheld bend/bent bet/bet bid/bid
    bind/bound bite/bit/bitten bleed/bled blow/blew/blown break/broke/broken breed/bred
    bring/brought broadcast/broadcast build/built burn/burned|burnt burst/burst buy/bought cast/cast
    catch/caught choose/chose/chosen cling/clung come/came/come cost/cost creep/crept cut/cut
    deal/dealt dig/dug dive/dived|dove/dived do/did/done/doing/does draw/drew/drawn
    dream/dreamed|dreamt drink/drank/drunk drive/drove/driven dwell/dwelt|dwelled eat/ate/eaten
    fall/fell/fallen feed/fed feel/felt fight/fought find/found fit/fit|fitted flee/fled fling/flung
    fly/flew/flown forbid/forbade/forbidden/forbidding foresee/foresaw/foreseen foretell/foretold
    forget/forgot/forgotten/forgetting forgive/forgave/forgiven forsake/forsook/forsaken
    freeze/froze/frozen get/got/got|gotten give/gave/given go/went/gone/going/goes grind/ground
    grow/grew/grown hang/hung|hanged have/had/had/having/has hear/heard hew/hewed/hewn
    hide/hid/hidden hit/hit hold/held hurt/hurt keep/kept kneel/knelt|kneeled knit/knit|knitted
    know/knew/known lay/laid lead/led lean/leaned|leant leap/leaped|leapt learn/learned|learnt
    leave/left lend/lent let/let lie/lay|lied/lain|lied light/lit|lighted lose/lost make/made
    mean/meant meet/met mislay/mislaid mislead/misled mistake/mistook/mistaken
    misunderstand/misunderstood mow/mowed/mowed|mown outdo/outdid/outdone/outdoing/outdoes
    outgrow/outgrew/outgrown outrun/outran/outrun/outrunning overcome/overcame/overcome
    overhear/overheard oversee/oversaw/overseen oversleep/overslept overtake/overtook/overtaken
    overthrow/overthrew/overthrown pay/paid plead/pleaded|pled prove/proved/proved|proven put/put
    quit/quit read/read repay/repaid rid/rid ride/rode/ridden ring/rang/rung rise/rose/risen
    run/ran/run say/said see/saw/seen seek/sought sell/sold send/sent set/set sew/sewed/sewn|sewed
    shake/shook/shaken shave/shaved/shaved|shaven shear/sheared/sheared|shorn shed/shed
    shine/shone|shined shoot/shot show/showed/shown shrink/shrank/shrunk shut/shut sing/sang/sung
    sit/sat slay/slew/slain sleep/slept slide/slid sling/slung slink/slunk slit/slit
    smell/smelled|smelt sneak/sneaked|snuck sow/sowed/sown speak/spoke/spoken speed/sped|speeded
    spell/spelled|spelt spend/spent spill/spilled|spilt spin/spun spit/spat|spit split/split
    spoil/spoiled|spoilt spread/spread spring/sprang/sprung stand/stood steal/stole/stolen
    stick/stuck sting/stung stink/stank/stunk strew/strewed/strewn stride/strode/stridden
    strike/struck string/strung swear/swore/sworn sweep/swept swell/swelled/swollen|swelled
    swim/swam/swum swing/swung take/took/taken teach/taught tear/tore/torn tell/told think/thought
    throw/threw/thrown thrust/thrust tread/trod/trodden
    undergo/underwent/undergone/undergoing/undergoes understand/understood
    undertake/undertook/undertaken undo/undid/undone/undoing/undoes unwind/unwound uphold/upheld
    upset/upset/upset/upsetting wake/woke/woken wear/wore/worn weave/wove/woven wed/wed|wedded
    weep/wept wet/wet|wetted win/won wind/wound withdraw/withdrew/withdrawn withhold/withheld
    withstand/withstood wring/wrung write/wrote/written echo/echoed/echoed/echoing/echoes
    veto/vetoed/vetoed/vetoing/vetoes dye/dyed/dyed/dyeing singe/singed/singed/singeing
    quiz/quizzed/quizzed/quizzing/quizzes befall/befell/befallen beget/begot/begotten
    beseech/besought|beseeched cleave/cleft|cleaved mishear/misheard misread/misread offset/offset
    partake/partook/partaken proofread/proofread redo/redid/redone/redoing/redoes
    smite/smote/smitten forecast/forecast babysit/babysat/babysat/babysitting underpay/underpaid
    override/overrode/overridden overeat/overate/overeaten outshine/outshone outsell/outsold
    overdo/overdid/overdone/overdoing/overdoes strive/strove|strived/striven|strived
    sink/sank|sunk/sunk rebut/rebutted debug/debugged extol/extolled annul/annulled distil/distilled
    instil/instilled enrol/enrolled fulfil/fulfilled overlap/overlapped sunbathe/sunbathed
    gossip/gossiped handicap/handicapped traffic/trafficked unpin/unpinned
    unravel/unraveled|unravelled shrivel/shriveled|shrivelled channel/channeled|channelled
    chisel/chiseled|chiselled rival/rivaled|rivalled spiral/spiraled|spiralled
    saute/sauteed/sauteed/sauteing
* Spelling does not show the stress that doubles a consonant.
    abhor/abhorred acquit/acquitted admit/admitted allot/allotted commit/committed compel/compelled
    concur/concurred confer/conferred control/controlled defer/deferred deter/deterred
    dispel/dispelled embed/embedded emit/emitted equip/equipped excel/excelled expel/expelled
    impel/impelled incur/incurred infer/inferred kidnap/kidnapped occur/occurred omit/omitted
    patrol/patrolled permit/permitted prefer/preferred program/programmed propel/propelled
    rebel/rebelled recur/recurred refer/referred regret/regretted repel/repelled submit/submitted
    transfer/transferred transmit/transmitted unplug/unplugged unwrap/unwrapped unzip/unzipped
    appal/appalled enthral/enthralled outwit/outwitted format/formatted zigzag/zigzagged
    panic/panicked picnic/picnicked mimic/mimicked frolic/frolicked
    cancel/canceled|cancelled label/labeled|labelled model/modeled|modelled level/leveled|levelled
    quarrel/quarreled|quarrelled signal/signaled|signalled travel/traveled|travelled
    marvel/marveled|marvelled shovel/shoveled|shovelled dial/dialed|dialled equal/equaled|equalled
    worship/worshiped|worshipped counsel/counseled|counselled pedal/pedaled|pedalled
    total/totaled|totalled tunnel/tunneled|tunnelled funnel/funneled|funnelled fuel/fueled|fuelled

* ======== Verbs by what follows them. FRAME lists complements. PP and NP-PP list the prepositions
* that a verb selects, without an object and after one; PRT and NP-PRT list its particles.

* ---- No object
(V)(FRAME END): abound ache age appear arise arrive awake backfire bark beam belch bleed blink bloom
    blossom blush boom breathe burp chuckle clap coexist collapse come commence convalesce cough
    crash crouch cry dawdle dawn decay decline depart deteriorate die differ disappear disintegrate
    doze dream drool dwindle elapse emerge endure erupt evolve exhale exist expire fade fail faint
    fall falter fast fidget flinch flourish flower frown function gasp germinate giggle go grin
    groan grow grunt happen hesitate hibernate hiccup hurt itch kneel languish lapse last laugh lie
    linger live malfunction materialize matter mature meditate misbehave moan nap nod occur
    oversleep panic pant pause perish persevere persist perspire plummet pout prevail proceed
    procrastinate progress prosper rebel recede recover recur reign relapse relax remain resign rest
    result retire retreat rise rot rust scowl shiver shrug shudder sigh sit sleep slouch slumber
    smile smirk sneer sneeze snicker sniff snooze snore snort soar sob sprout squat squint stagnate
    stand starve stay stink stumble subside succeed suffer suffice sulk surface surrender survive
    sweat swell thrive tremble vanish vomit wait wake wane weep wheeze wilt wince wink wither work
    yawn begin start stop end finish continue cease resume return leave escape count help win lose
    behave cheat compete cooperate collaborate participate react respond reply vote pray sin gamble
    joke flirt apologize intervene interfere object protest consent comply conform cope graduate
    emigrate immigrate migrate defect camp picnic sunbathe exercise experiment retaliate repent
    abstain abdicate ensue transpire prevaricate vary fluctuate depreciate diverge converge stutter
    stammer snack dine feast breakfast lunch graze fit apply qualify register enlist enrol enroll
    volunteer testify trespass strike pass rule reappear originate overflow leak drip flow pour sway
    wobble quiver quake throb twitch flutter flap wave wiggle wriggle squirm writhe hover tower loom
    rage swarm stir set reek smell sting tickle tingle smart show care mind pay land dock sail
    concur disagree agree quarrel argue bicker chat chatter converse gossip talk speak listen look
    stare glare gaze watch think complain grumble boast brag worry grieve mourn rejoice despair
    cheer swear curse preach excel relent yield submit succumb settle adapt adjust resist advance
    withdraw bow slip trip skid spread stick hang lean swing float sink drown choke suffocate hide
    shine sparkle glow gleam glitter glisten glimmer shimmer flash flicker twinkle blaze burn
    smolder ring buzz hum click creak rattle rumble roar rustle squeak thud tick whir chime clang
    clatter crackle hiss echo jingle bang beep bubble gurgle splash thump toll blare bleat chirp
    croak crow cluck growl howl meow moo neigh purr quack snarl squawk squeal tweet whimper whinny
    yelp bellow scream shout shriek yell whisper mumble murmur mutter babble whine wail whistle sing
    chant ooze gush seep spurt trickle steam foam smoke shake dangle protrude bulge glance peek peer
    knock hurry rush delay dissent err fret fume hope mingle practise practice rehearse quit revolt
    riot sag slump snap specialize stall struggle tire toil triumph wander wonder intrude meddle
    moonlight orbit peak pose recline reminisce scavenge shop stoop swoon teem sweep thaw unfold
    unwind waver zoom follow lead serve play perform act dance fight abscond acquiesce adjourn
    alight ail amble assent balk banter barter bask bawl bay bloat blunder bluster boil bray brood
    budget burrow bustle cackle capitulate carouse caw chortle clank clink clunk coo commiserate
    condescend confess cower cringe croon crunch curtsy dabble dally daydream decamp deliberate
    demonstrate demur desist detour digress disembark dither drone drowse ebb embark emote
    equivocate eventuate exult fester fib fizz fizzle flail flare flop flounder flush frolic fumble
    fuss gab gag gape gargle gawk gesticulate gesture glower gloat grimace grovel guffaw gulp haggle
    heave holler honk hoot huddle hurtle idle implode inhale intermingle jabber jest lag lament lisp
    loaf loiter loll lounge lunge mope mutiny natter nest nestle oscillate palpitate percolate pine
    ping plod pontificate pound prattle preen pulsate puff quaver radiate rally rant rasp recoil
    recuperate regress rejoin resonate resound reverberate roost salivate scintillate screech seethe
    shimmy simper sizzle skulk slobber slurp smoulder snivel snuggle splutter sprawl sputter
    squabble squirt stargaze straggle summer swelter teeter tinkle titter toot trill twang twitter
    undulate urinate vacation vacillate vegetate vibrate waffle wallow warble whoop whoosh winter
    wrangle yap yodel sell rank compare decrease increase shrink expand rhyme crumble dive resurface
    abate accrue allude coincide cohere deviate economize generalize hallucinate improvise legislate
    marry mutate philosophize prophesy rebound refrain rotate speculate stray theorize audition
    forage golf dare elbow visit check duck backtrack attend signify please cut give protect breed
    build deal forecast pick pump ship tour approach press import export launch adopt advise assist
    audit book conclude confirm control convert decide defend deliver design digest disapprove
    discriminate dominate doubt download drill duplicate earn engage exaggerate exchange explain
    file gain govern harvest imagine improve indulge integrate intercept invade invest lobby manage
    market master measure mediate mobilize nag observe oversimplify predict process promise propose
    provide publish question reconsider recharge reciprocate reform reorganize repeat report
    research restart retrain review sacrifice score seal search select share signal sort split steal
    strain stretch substitute sue supervise swap switch trade transfer translate trust tune unload
    update upgrade wish worship amuse impress soothe irritate inspire differentiate diversify
    coordinate compensate concede consolidate assimilate align cluster elaborate feature flunk
    inflect miss moderate normalize overheat overlap pack raise relate relocate renew tackle tease
    upload venture attach detach fasten mix copy point dip edge ease firm soften stabilize weaken
    widen narrow insist hint marvel opt reason rave remark side default campaign grope rummage
    sympathize preside part account comment queue branch wed depend

* An object may be left unsaid, or understood as oneself.
(V)(FRAME DROP)(NP-FRAME END): eat drink read write cook bake clean wash iron sew knit paint draw
    sketch type study teach hunt fish plow plough sow mow dust vacuum pack chew sip swallow nibble
    drive ride steer row paddle call phone telephone answer ask attack bite kick scratch spit steal
    dress undress shave bathe shower change wash understand know remember forget notice see hear try
    guess learn decide choose promise refuse accept approve confess explain interview consult
    interrupt marry divorce order pitch plan publish recite score search share sign translate visit
    weave applaud attend check compose dig direct donate edit embroider enter explore guard hammer
    inhale invest join judge kill lecture manage miss nurse obey offer pull push print produce reap
    record recycle scrub sell shoot spell spin sculpt stretch tip train unpack contribute compromise
    concentrate celebrate calculate babysit bet aim advertise investigate negotiate navigate
    organize overeat park prepare raid salute surf tidy whittle crochet doodle scribble dictate
    compute conquer create diet feed fire forgive heal please amuse annoy surprise shock offend
    impress entertain wipe shovel browse chop cram dial distil exercise film gnaw hum mend milk mop
    munch narrate peck peel pay polish preach proofread prune rehearse revise rinse scan sift sing
    smoke sweep text tutor vote weed weld whistle win work e-mail email fax begin bid borrow buy
    conduct copy deliver disobey fight follow help hide lend lose mind perform play practice
    practise probe pursue rent resist sail save serve speak spend stop strike submit survive test
    watch wave anneal floss dry

* Two or more may do these to each other.
(V)(FRAME MUTUAL)(NP-FRAME END): meet kiss hug embrace marry date fight match touch cross intersect
    cuddle court battle debate box wrestle overlap alternate divorce nuzzle pet consult interconnect
(V)(FRAME MUTUAL)(PP with): collide correspond cooperate clash coincide agree disagree argue quarrel
    bicker chat converse confer compete collaborate flirt gossip joke mingle negotiate struggle
    consult fight meet visit play dance elope feud banter bargain rendezvous reunite interact
    communicate socialize associate correlate contrast rhyme alternate coexist concur conspire
    haggle squabble wrangle spar duel tussle scuffle skirmish joust collude commiserate consort
    intermingle compromise merge mate differ hobnob gab neck
(V)(FRAME END): communicate socialize interact rhyme elope

* ---- Changes that happen of themselves or are caused: THE ICE MELTED, THE SUN MELTED THE ICE
(V)(FRAME CHANGE)(NP-FRAME END): accelerate accumulate alter bake balance bend blacken blur boil
    bounce break brighten broaden brown bruise burn burst capsize change char chill chip clear clog
    close collapse compress condense contract cook cool corrode crack crash crease crinkle crumble
    crumple darken decompose decrease deepen deflate defrost degrade develop diminish dim dissolve
    divide double drain drop dry empty enlarge erode evaporate expand explode fade fill flatten
    flood fold fracture fray freeze fry grow halt harden hatch heal heat ignite improve increase
    inflate intensify kindle lengthen lessen light lighten loosen melt mellow move multiply narrow
    open operate overturn pop quicken quiet redden reopen revive revolve rip ripen roast rock roll
    rotate rupture scatter scorch separate sharpen shatter shift shorten shrink shrivel shut simmer
    sink slam slow smash snap soak soften solidify sour spill spin splinter split spoil stabilize
    steady stiffen straighten strengthen stretch sweeten tear thaw thicken thin tighten tilt topple
    toughen triple turn twist twirl unfold vaporize vibrate warm warp weaken whiten widen worsen
    wrinkle begin start stop end finish continue resume commence cease ring sound shake swing wave
    flap fly sail land hang stand slide float spread run form assemble gather collect disperse
    combine mix blend merge connect unite join fuse mature rot rust sprout stir flash shine rattle
    click bang beep buzz leak drip pour splash spray blow circulate crystallize detonate dilate
    ferment lock unlock terminate convene adjourn dissipate escalate magnify modernize reverse
    settle stall subside transform grill toast steam stew brew tangle abate age air atrophy barbecue
    blanch bleach blunt braise broil bubble burnish coagulate coarsen coil congeal cheapen crimson
    crisp curdle curl dampen deaden decelerate dehydrate depreciate deteriorate disintegrate
    dislodge distend dull enliven fatten fizzle fossilize freshen frost granulate halve harmonize
    hasten heighten hush inflame level liquefy loop lower marinate moisten neutralize oxidize
    petrify poach polarize purify quadruple quieten rekindle rewind saute sear singe slacken smarten
    smooth snag splay steep swell swivel tan taper tauten tense tip unbutton uncoil unravel unroll
    untangle unwind unzip vary whirl wilt wind wither yellow
(V)(NP-FRAME AP): bake beat boil break burn cut drain dye freeze hammer kick knock paint pound pull
    push rub scrub shake shoot slam sweep wash wipe squeeze color colour stain scrape pry lick pump
    drive make keep leave get turn render set hold pat brush comb polish rinse sand slice tear water
    spoil tickle scratch smash crack chop crush grind flatten iron roll stretch pack fill load pile
    dry mop cook fry roast bleach tie sew nail bolt tape slide swing wrench wriggle prise force blow
    bite chew strike stab club stamp trample shave pick pluck strip suck work talk
(V)(FRAME OUTCOME): freeze break burn blow slam swing slide fall run wear stand lie sit crack snap
    spring pop fly ring flush blush plead bang click split come
(V)(NP-PP into to): bend break chip crack crumble crush fold rip shatter smash snap splinter split
    tear cut chop slice dice grind change convert transform turn alter divide melt develop reduce
    increase decrease raise lower translate burn beat pound hammer carve mold mould shape knead
    twist expand extend limit restrict
(V)(PP into to): break shatter crumble change turn develop evolve grow mature melt split divide
    dissolve transform increase decrease expand shrink burst hatch smash convert
(V)(NP-PP from): change convert transform turn translate develop raise reduce increase
(V)(PP from): change turn develop evolve grow hatch increase decrease vary range
(V)(FRAME EASE): cut slice chop carve crush grind wash iron clean polish read sell translate drive
    handle steer wear pack install peel scratch frighten scare bribe shock embarrass amuse
    photograph mash dice shred slash clip attach detach fasten tape kill paint store load assemble
    hammer pound slide fold bend break bake cook fry freeze melt dry spread fit lock open close ship
    park scan record transcribe dismantle unscrew bruise stain fray sew knit dye wax split grate
    spray dissolve mix blend annoy intimidate discourage flatter excite anger depress terrify

* ---- Movement. DIR stands for any preposition of direction, and LOC for any of place.
(V)(FRAME END)(PP DIR): amble ascend bolt bounce bound canter charge clamber climb come crawl creep
    cruise cycle dance dart dash descend dive drift drive drop escape fall flee flit float flow fly
    gallop glide go hasten head hike hobble hop hurry hurtle jog journey jump leap limp lumber lurch
    march meander move paddle parade pass pedal plod plunge prance proceed prowl race ramble retreat
    return ride rise roam roll row run rush sail saunter scamper scramble scurry scuttle shuffle
    skate ski skip slide slink slip slither sneak soar speed spring sprint stagger step stomp stray
    stride stroll strut stumble swagger swerve swim swing swoop tiptoe toddle totter tramp travel
    tread trek trot trudge tumble turn vault venture waddle wade walk waltz wander whiz zigzag zoom
    advance migrate emigrate commute sink spill pour gush seep trickle drip leak ooze spurt stream
    spread crash bump rumble roar rattle whistle wriggle squeeze squirm spin disappear vanish emerge
    retire withdraw look stare glance gaze peer peek point lead extend reach stretch blow burst
    splash shine lean bend kneel bike motor canoe jet depart exit flock swarm crowd wind climb
    plummet topple shift transfer circle cross rocket bow back tunnel backpack barge bob bowl careen
    cavort coast dodder edge file flap flop flounce flutter frolic gambol goosestep hitchhike inch
    jig lope lunge mosey nip pad perambulate plop sashay scoot scram scud shamble sidle skedaddle
    skid skitter skulk sled sleepwalk slog slouch somersault stalk storm streak stump surge tack
    tango toboggan traipse troop trundle whirl wobble writhe boogie polka shimmy tap-dance creak
    clatter buzz screech thunder whoosh rustle groan bleed radiate spiral cascade filter waft flood
    burrow kayak taxi twirl bubble echo rage
(V)(PP DIR): dig shoot tear sweep cut push see break load coil
(V)(PP DIR LOC): get
(V)(NP-FRAME END): climb cross descend ascend swim walk run hike jump leap travel roam wander flee
    escape exit enter leave approach pass circle tour vault ride skate ski prowl depart reach give
    abide signify talk appeal bark bleed boast camp caution class cry dine duel edge exhale fume
    gamble gasp growl honk hunt inch intimate lag match mess mutate nest orbit outline pedal phase
    pipe plead prize profit puff qualify rain ration reason resign rest rejoin roar round school
    shop speed spring squeak step swear sweat tack tick trek tread urge vomit volunteer wage weep
    beg enroll enrol pair stake flag branch graduate panic surface generalize legislate pause
    progress retire ring sum post split total trail cite brief bank barter beseech implore entreat
    exhort toot shriek bellow croon cycle cruise coast blast lap lump rack shore piece boss foul
    dish caw peak clerk
(V)(NP-FRAME END)(NP-PP DIR): bring take carry drag haul heave hoist lug pull push shove tow tug
    draw throw toss hurl fling cast chuck flip kick pitch lob hit knock bat slam shoot fire send
    ship mail post dispatch deliver transport transfer convey forward smuggle move roll slide bounce
    float drop lift raise lower drive fly ferry row sail wheel cart truck walk march race run lead
    guide escort accompany chase follow pursue blow sweep wash brush wipe pour spill pump squeeze
    force press thrust swing pass shift return import export invite rush hurry steer direct kick get
    turn tip shake spread scatter splash spray squirt drip dribble siphon funnel ladle scoop shovel
    rake dump empty drain hammer pound slip sneak help call order show see welcome launch propel
    catapult nudge jerk yank usher lure tempt banish expel deport evacuate relocate sink plunge dip
    insert inject stick poke jab aim point bend fold wind coil twist stretch beat airmail bash bowl
    bunt dangle deflect dislodge flick flush herd jam jostle lever maneuver manoeuvre project punt
    ram relay rock schlep shuttle sling slap smash smack spew spin tap tilt tote trail trundle twirl
    waltz whirl whisk wrench wriggle jump gallop trot bus shepherd bang bump crash dash cram stuff
    thread pierce stab punch pry load dance squash elbow shoulder
(V)(NP-PP into SOURCE): let
(V)(NP-PP DIR): sneeze
(V)(NP-PP LOC into onto): put place set lay position situate stash stow lodge install mount deposit
    store keep leave hang lean perch rest sit stand suspend dangle arrange immerse bury plant tuck
    stick pile stack heap load pack cram stuff jam spray smear spread sprinkle rub daub splatter
    wrap drape copy carve engrave inscribe print write scribble stamp paste enter incorporate
    balance park sling scatter strew plaster dab brush drizzle slather settle seat station locate
    hide lock embed include insert tape nail pin glue transcribe hook fit
(V)(PRT up down out in off away back over around along by through ahead forward): come go walk run
    move step fly drive ride jump climb fall look turn get roll slip rush hurry pass swim sail
(V)(FRAME THERE): appear arise arrive come develop emerge ensue exist follow occur remain stand sit
    lie live hang begin grow dwell reside happen rise lurk loom enter prevail result survive abound
    accumulate ascend await blaze cling crouch dangle dawn descend echo elapse erupt evolve flicker
    float flourish flow flutter form gather gleam glimmer glisten glitter glow hover issue kneel
    languish lean linger materialize nestle perch persist rage reign rest roam shelter shimmer
    smolder sparkle sprawl stretch thrive tick tower transpire twinkle
(V)(PP LOC): dwell reside lurk belong stand sit lie stay remain live hang rest lodge
(V)(FRAME END): lurk belong dwell

* ---- One object
(V)(NP-FRAME END): abandon abduct abhor abolish absorb abuse accept access accommodate accomplish
    accuse achieve acknowledge acquire acquit activate adapt add address adjust administer admire
    admit adopt adore adorn advise advocate affect affirm afford aid alert alienate allow amend
    amputate analyse analyze annihilate announce annotate anticipate appoint appraise appreciate
    apprehend arrange arrest assassinate assault assess assign assist assume attain attempt attract
    audit authorize avenge avert avoid await award ban bandage baptize bar bear beat befriend behead
    behold believe betray bewitch bind blackmail blame bless block board bomb book boost borrow
    boycott braid brand breed bribe broadcast browse brush build bully bury butcher butter button
    buy cancel capture caress catch cause censor challenge chair cheat cherish choose chop cite
    claim clarify clasp classify clench clip clone clutch coach coin comb command commemorate
    commend commission commit compare compile complete complicate comprehend conceal conceive
    conclude condemn conduct confine confirm confiscate confront congratulate conserve consider
    construct consume contact contaminate contemplate contradict control convert convict convince
    copy correct corrupt count cover covet crave cripple criticize criticise crown crush cuddle
    cultivate cure curl curse cut damage damn dare deceive decipher declare decline decorate
    dedicate defeat defend defer define defy delay delete demand demolish demonstrate denounce deny
    depict deplore deploy deposit derive describe desert design desire despise destroy detach detain
    detect deter determine detest devastate devise devour diagnose dice digest disable disapprove
    discard discharge discipline disclose discover discuss disguise dislike dismantle dismiss
    disobey dispel display dispute disprove disregard disrupt dissect distinguish distort distribute
    distrust do document dodge dominate doubt draft dread drill dump duplicate dye earn educate
    elect eliminate embed emit emphasize employ enable enact enclose encounter encourage endanger
    endorse endure enforce engage engrave enhance enjoy enrich ensure envy equip erase erect
    establish esteem estimate evade evaluate evict examine exchange exclude excuse execute exercise
    exert exhibit expect experience exploit expose express extend exterminate extinguish extract
    fabricate face facilitate fake fancy fashion fasten favor favour fear feature feel fetch file
    film finance find fine fix flatter flaunt flog flunk flush fool forbid forecast foresee foretell
    forge format formulate forsake foster frame fulfil fulfill fund furnish gain generate get gnaw
    gobble govern grab grade grant grasp grate greet grind grip groom guarantee gulp handle harass
    harm harvest hate haunt heed help hide highlight hijack hinder hire hoard hold honor honour host
    house identify idolize ignore illuminate illustrate imagine imitate impeach impersonate
    implement implicate imply impose imprison incorporate incur indicate indict induce infect infer
    influence inform inhabit inherit inhibit initiate injure inspect install instruct insure
    integrate intercept interpret interrogate introduce invade invent involve irrigate isolate issue
    jail jeopardize justify keep kidnap knead label lace lament launder lay lease legalize liberate
    license lick like limit list load loathe locate lose love lynch maintain make manipulate
    manufacture map mark market mash massacre massage master maximize mean measure memorize mend
    mention milk mimic mind mine minimize mislay mislead misplace mispronounce mistake mistreat
    mistrust misunderstand mock model modify mold molest monitor mop motivate mould mount mourn mug
    murder mutilate nail name narrate need neglect nominate note notify nourish nurture oblige
    observe obstruct obtain occupy oil omit oppose oppress outdo outgrow outlaw outline outlive
    outrun outsmart outwit overcome overestimate overhear overlook oversee overtake overthrow pamper
    pardon parse pat patch patrol pay peel penetrate perceive perfect perform permit persecute
    persuade pet photocopy photograph pick pierce pin pinch pity plant play pluck poach poison poke
    polish pollute ponder portray pose postpone postulate practice practise praise preach precede
    predict prefer prescribe present preserve presume prevent prick process proclaim procure program
    prohibit project promote pronounce proofread propose prosecute protect protest prove provide
    provoke prune publicize punch punish purchase purify question quit quiz quote rape rate ration
    realise realize rear rebuke recall receive recognise recognize recommend reconcile recount
    recover recruit redeem reduce refine reflect reform refute regain register regret regulate
    reinforce reject relate release relish remove renew renounce renovate rent repair repay repeat
    repel replace report represent repress reprimand reproach reproduce request require rescue
    research resent reserve resist resolve respect restore restrain restrict retain retrieve reveal
    revere review revise reward ridicule rinse risk rob rub ruin rule sabotage sack sacrifice salt
    salvage sample sand save savor say scan scare schedule scold scorn scrape screw scrutinize seal
    season seat secure seduce seek seize select sense sentence serve set sever shape shear shed
    shelter shelve shield shred shun sift signal silence simplify simulate singe skin skip slander
    slap slash slaughter slay slice slit smack smear smell smoke smother snatch sniff snub solve
    sort spank spare speak specify spend sponsor spot spurn squander squash stab stack staff stain
    stalk stamp staple state sting stitch store strain strangle strike strip stroke stuff subdue
    submit substitute subtract sue suffer suggest summarize summon supervise supply support suppress
    surpass surround survey survive suspect suspend sustain swat sweep swipe tackle tame tap tape
    target taste tax tease tell tempt tend test thank threaten tickle tie tolerate torture trace
    track trade trample transcribe transmit trap treasure treat trick trigger trim trust tune tutor
    uncover underestimate undergo underline undermine undertake undo unearth unify unload unplug
    untie unveil unwrap unzip update upgrade uphold urge use utilize utter vacate vaccinate validate
    vandalize vary verify veto view violate voice want warn waste watch water wax wear wed weigh
    welcome wet whip wield win wipe wish withdraw withhold withstand witness worship wound wrap
    wreck wring zip breathe sing chant hum whistle whisper mutter mumble murmur shout scream yell
    dance work act serve fight fail lead follow rehearse strum abbreviate accentuate advance
    aggravate alleviate allocate amass anchor annex appease arm articulate ascertain assert attach
    bait bash batter besiege betroth blast bleach blindfold bolt bottle bug bump cap carpet cash
    cement chain champion channel chart clothe club coat code compensate concede concoct condone
    conjure consolidate contest coordinate corner counsel crop cross dampen debug decode deduce
    deduct deem defame deface deflect delegate denote dent devalue dial dilute disarm disconnect
    discredit dislodge disown displace divert divulge dock dote drench drug dub elevate elicit elude
    emulate encircle encode endow engineer engulf enlist enslave enumerate envelop envisage
    eradicate evoke exaggerate excavate exile expend fax fence fertilize filter flavor foil fondle
    forfeit fortify frisk fuel garnish glimpse glue grease grumble hail halve hamper handcuff harbor
    harness heckle hew hook hose hound hypnotize impair impede incite index indulge infiltrate
    inflict ingest insulate invoke jam juggle lash level line link litter lobby log loot lubricate
    mar mask mediate mentor microwave misjudge misread misspell misuse moisten muffle negate nip
    number offset oust outnumber overload overrule pad paralyze paraphrase paste patent pave pawn
    peck pelt pepper peruse pester pickle pilot pinpoint placate plague plaster pledge plot plug
    plunder pocket police populate posit preclude prod profess prolong prompt prop puncture quell
    quench ram ransack ratify ravage rebut reclaim rectify redo refund rehabilitate reimburse
    reiterate relay relinquish remedy render repeal replenish replicate repudiate restate
    resuscitate retract reunite revoke rid rig rouse saddle safeguard sanction saturate scald scour
    screen sear sedate serenade service shampoo shoulder slam slug smooth snare snip soil solicit
    spawn spear spike spur stage steep sterilize stifle stock storm strap stress stub submerge
    subsidize suck supplement swamp swap swindle synthesize tag tail tailor taunt thrash thread
    thwart till time toast total traverse tweak twitch unbutton underpay unfasten unhook unmask
    unseat uproot usurp vanquish ventilate vindicate visualize waive weed weld whack whisk woo
    wrench yield email text abet abridge accost accredit acclaim adjoin admonish adulterate afflict
    affix aggregate ambush amplify anoint antedate appropriate approximate arouse assail assimilate
    attend attest auction augment authenticate automate avow babysit backdate badger baffle balance
    banish barricade baste beckon bedeck beguile belittle bemoan berate beset besmirch bestride
    bewail bisect blacklist blanket blemish blight blockade blot bludgeon bolster bombard bone
    border botch bother bracket brandish brave breach brief broach browbeat brutalize budget buffet
    bulldoze bundle bungle burgle burglarize bypass calibrate camouflage canvass capitalize captain
    caricature castigate catalog catalogue categorize cede celebrate censure certify chaperone
    characterize charter chastise chauffeur chide chisel chronicle circumvent civilize clamp claw
    cloak clobber clout cluster codify collate colonize color colour combat commandeer commercialize
    compact complement comprise compound computerize conceptualize condition confound conjugate
    conquer conscript consecrate constrain construe contort contravene contrive copyright core
    corral corroborate counteract counterfeit countermand cradle craft cremate crank criminalize
    critique crucify cuff cull curb curtail cushion customize dab dazzle debase debunk decapitate
    decimate decry deepen defile deform defraud defuse dehumanize deify deject delimit delineate
    delude demean demonize demote denigrate deplete depose deprecate deregulate deride desecrate
    designate destabilize detail dethrone detonate diagram digitize dignify disallow disassemble
    disavow disband discern disclaim discontinue discount disembowel disenfranchise disentangle
    disfigure disinfect disinherit dislocate dismember disparage dispense dispossess disqualify
    disrespect disseminate diversify doctor dog domesticate douse download downplay dramatize dredge
    dupe dwarf earmark eclipse edify effect eject electrify electrocute emancipate embalm embellish
    embezzle embody embolden empower emasculate enchant encompass encrypt endear engender enlighten
    enliven ennoble enshrine ensnare entangle enter enthrone entrap entrench envision epitomize
    equalize escort eschew espouse eulogize evidence evince exacerbate exalt excise excommunicate
    exemplify exempt exhume exonerate exorcise expedite explicate expropriate expunge extol extort
    extradite extricate exude eye falsify fan fathom fault fetter field fillet finalize finger flank
    flatten flay fleece flout fluff foment footnote foreshadow forestall forgo formalize frequent
    front fumigate gag galvanize garner gash gauge gild glaze glorify goad google gore gouge grace
    graft graph gratify graze grill ground gut guzzle hack hallow handicap harden harpoon hatch head
    headline heal hear hem herald hock hoodwink humor humour hunt hurdle husk hybridize hyphenate
    ice idealize ignite imbibe immobilize immortalize immunize impact impale impart imperil implant
    impound impoverish impregnate imprint improvise inaugurate incapacitate incarcerate incinerate
    incriminate incubate inconvenience indoctrinate infest inflate inflect infringe infuse inoculate
    input inscribe instigate institute insult intern intone inundate invalidate invert invigorate
    irradiate italicize itemize jab jettison jilt jinx jog jolt knife knight knot laminate lampoon
    lance landscape lasso latch laud lavish legitimize levy libel liquidate localize lull lure
    magnetize maim malign maltreat man mandate mangle manhandle manicure manifest marginalize maroon
    marshal match maul mechanize medicate melt merit mince mint mirror miscalculate misconstrue
    misdirect misinform misinterpret mismanage misquote misrepresent mitigate mobilize moderate
    modulate mollify monopolize moor mortgage mow muddle mummify muster mute muzzle nab nag
    nationalize naturalize necessitate net neuter neutralize nick normalize nudge nullify obey
    obfuscate objectify obliterate obscure obviate offload optimize orchestrate ordain orient
    ornament ostracize outclass outdistance outfit outflank outlast outpace outperform outrank
    outsell outshine outsource outstrip outweigh overburden overcharge overcook overdo overhaul
    overheat overpower overrate override overrun overshadow oversimplify overstate overstep overuse
    pacify package padlock page paginate parallel parboil pare parody parrot partition pasteurize
    patronize paw peddle peg penalize pen perforate perfume permeate perpetrate perpetuate
    personalize personify pervade pervert petition picket pigeonhole pilfer pillage pioneer pirate
    pit plagiarize plait plumb pluralize poll pool popularize portend post powder power predate
    predetermine preempt preface prefix preheat prejudge preoccupy presuppose preview prioritize
    privatize prize probe profile propagate prophesy proscribe pulverize pummel purloin quantify
    quarantine quarter quash query radicalize rake rally rap rationalize raze reactivate readjust
    reaffirm reappraise rearrange reassess rebuff recant recapture recharge reciprocate recollect
    reconsider reconstruct recoup redefine redesign redirect rediscover redress reelect referee
    refill refrigerate refurbish refuse regale regurgitate rehash reinstate reinvent rejuvenate
    relegate relive remodel rename reorganize rephrase repossess reprieve reprint reprove
    requisition reread reschedule rescind resell reset reshape restart resurrect retard retell
    rethink retrace retrain revamp revile revisit revitalize revolutionize rewrite rival rivet rope
    rout route rue ruffle sanctify sanitize satirize saute savage savour scalp scar scent scoop
    scourge scout scrap scuff scuttle secrete segment segregate sequester shackle shadow sheathe
    shell shellac shortchange shoo showcase shuffle sideline sidestep sight situate size skewer skim
    skirt slant slight slur smite smudge smuggle snag snuff socialize solder spay spearhead spice
    splice spoof spook spotlight sprinkle spruce squelch stall standardize starch stash station stem
    stereotype stigmatize stipulate stockpile stoke stomach stone straddle strafe strand streamline
    string structure stucco stump stunt style stymie subcategorize subjugate subordinate subpoena
    subsume subvert succeed suckle sugar sully supersede supplant surmise surmount swaddle swallow
    sway symbolize synchronize systematize table tabulate taint tally tarnish tattoo televise temper
    tenderize tether thatch thump tile tint title top topicalize torch torpedo tout transcend
    transgress transplant transpose trash trawl treble trip trivialize trounce trump truncate tug
    tweeze typify tyrannize unbolt uncork undercut underlie underrate underscore understate
    undervalue undress unhinge unleash unlock unpack unpin unscrew unsettle untangle upend upholster
    upload upstage urbanize varnish vend vent venerate verbalize vet victimize videotape vilify
    visit vocalize void wage wallop wallpaper wangle warrant waylay wean weather whitewash widow
    wire wrest wrong zap zone cable tire e-mail chime toll gush ooze radiate charge duck buffalo
    align indent elide passivize coindex c-command nominalize jumble

* No passive
(V)(NP-FRAME END)(NOPASS): have lack resemble cost fit suit equal befall comprise
(V)(NP-FRAME END): own possess contain include deserve entail exceed constitute concern merit span
(V)(FRAME NOMINAL): become remain weigh last measure total prove seem

* ---- Feelings that something causes. Their participles are adjectives too.
(V)(NP-FRAME END IT-THAT IT-INF IT-WH)(PSYCH): aggravate agitate alarm amaze amuse anger annoy
    antagonize appal appall astonish astound awe baffle bewilder bore bother bug calm captivate
    charm cheer comfort concern confound confuse console content daunt daze dazzle delight
    demoralize depress devastate disappoint disconcert discourage disgrace disgust dishearten
    disillusion dismay displease dissatisfy distract distress disturb dumbfound elate embarrass
    enchant encourage enlighten enrage entertain enthral enthrall entice exasperate excite exhaust
    exhilarate fascinate faze flabbergast flatter fluster frighten frustrate gall gladden gratify
    grieve horrify humble humiliate hurt impress incense infuriate inspire insult interest
    intimidate intrigue irk irritate madden mesmerize mortify move mystify nauseate offend outrage
    overwhelm pain perplex perturb please preoccupy puzzle reassure refresh relieve repulse revolt
    sadden satisfy scandalize scare shame shock sicken soothe stagger startle stimulate stun stupefy
    surprise tantalize terrify terrorize thrill tire torment touch trouble unnerve unsettle upset
    vex weary worry abash affront aggrieve alienate beguile bemuse chagrin deject demean disarm
    discomfit disenchant disgruntle disorient disquiet electrify embitter enervate engross enrapture
    entrance galvanize haunt hearten hypnotize incapacitate infatuate invigorate miff nettle obsess
    overawe overjoy peeve petrify pique rankle repel rile ruffle spellbind spook stump tickle
    titillate transfix traumatize uplift wound wow

* ---- Two objects, or an object and TO or FOR
(V)(NP-FRAME END NP)(NP-PP to): lend loan pass pay sell serve feed lease rent repay trade advance
    allocate allot assign award bequeath concede extend grant guarantee issue leave offer owe
    promise bring take send ship mail post forward slip smuggle sneak throw toss fling hurl kick
    pitch flip lob chuck bat hit roll slide bounce float ask cite pose preach quote read relay show
    teach tell write sing cable email fax phone radio signal telegraph telephone text wire refund
    deal yield carry push haul shoot play deny e-mail airmail cede tote fly wheel drag flick sling
    slap tap bowl
(V)(NP-FRAME NP)(NP-PP to): hand give
(V)(NP-FRAME END NP): charge cost fine bill tip bet wager envy forgive refuse allow wish cause
    permit spare do
* ... or an object and FOR. These have no passive with two objects.
(V)(NP-FRAME END BENEFIT): bake boil brew build buy carve catch cook cut design dig draw earn fetch
    find fix fry get grill keep knit make mix order paint pick pour prepare reserve roast save sew
    toast weave win book cash knit crochet sculpt arrange assemble light peel choose gather set run
    chisel compile craft embroider fashion fold forge grind grow hatch hum iron mold mould poach
    rent roll scramble secure shape spin whittle whistle charter lease pluck procure recite
(V)(NP-FRAME END)(NP-PP to): address administer admit announce articulate broadcast communicate
    confess confide contribute convey declare dedicate delegate demonstrate describe dictate
    disclose display distribute divulge donate entrust exhibit explain explicate expose express
    introduce mention narrate present propose provide recite recommend recount refer reimburse
    relate repeat report restore return reveal sacrifice say shout scream whisper mutter mumble
    murmur yell state submit suggest supply surrender transmit add attach apply adapt adjust append
    bind chain compare confine connect commit condemn convert elect equate fasten fix glue hook join
    link marry match nail paste pin prefer promote prove screw sentence sew staple stick strap tape
    tie weld lose leave open close hold do mean make attract admit appoint alert indicate justify
    clarify direct drive sing rock wear
(V)(NP-PP to): devote attribute ascribe liken subject accustom speak say reply
(V)(NP-FRAME AP NOMINAL): call name make consider declare pronounce label brand dub deem judge elect
    appoint crown christen baptize nickname proclaim vote term rate find ordain think
(V)(NP-FRAME AP): want like prefer imagine presume eat drink serve buy have see picture send think
    believe prove
(V)(NP-PP as): regard see view describe characterize classify define depict portray identify treat
    recognize accept perceive imagine picture use employ hire choose select appoint elect name
    nominate acknowledge count rate rank label brand cast denounce dismiss hail praise interpret
    know remember represent strike take establish diagnose disguise certify intend offer adopt
    advertise categorize cite class conceive condemn construe designate enlist envisage esteem groom
    herald impress install list mark paint preserve recommend recruit register reject reveal serve
    stamp style train value visualize

* ---- An object and a selected preposition
(V)(NP-PP from): borrow buy steal take remove extract separate detach disconnect distinguish
    differentiate derive obtain receive get acquire inherit learn hear hide conceal keep prevent
    stop prohibit discourage deter dissuade ban bar exclude protect save rescue shield free release
    liberate withdraw withhold subtract deduct delete erase eliminate omit dismiss evict isolate
    expect demand request require order purchase rent lease recover retrieve seize snatch grab
    confiscate collect gather pick pluck make build create construct produce form carve infer deduce
    conclude tell know divorce excuse restrain spare distract divert copy quote choose select cut
    tear rip break clear clean strip scrape rub rinse scrub suck win earn accept want need catch
    fetch adopt assemble bake weave knit sew shave trim peel untie unload discharge abduct absolve
    alienate banish beg cadge chase cleanse coax detain disqualify dislodge draw drive emancipate
    embezzle entice exempt exile expel extort extricate filch glean grow harvest import insulate
    kidnap pilfer pinch poach purge reap reclaim redeem repossess retain safeguard salvage scrounge
    segregate sever shelter smuggle solicit sort swipe unfasten unhook wean wrest wring
(V)(NP-PP SOURCE): make build create construct carve form fashion weave knit sew bake assemble cut
    tear rip break clear clean strip scrape rub rinse scrub suck pick pluck steal cheat talk keep
    leave lock snatch grab peel shave trim lick dust mop erase read eat drink chop slice bite
(V)(NP-PP of): accuse convict acquit suspect deprive rob cure rid relieve strip clear drain empty
    cheat inform notify remind warn convince persuade assure advise ask expect require demand make
    tell purge cleanse absolve defraud denude disabuse disarm dispossess divest fleece free milk
    plunder sap swindle unburden apprise bleed tap
(V)(NP-PP about): ask tell inform warn remind question advise consult teach lecture tease say know
    learn hear read write think do interview notify convince interrogate quiz bother call cable
    email e-mail phone telephone fax contact caution brief enlighten badger nag pester reassure
    approach confront mislead
(V)(NP-PP with): provide supply equip furnish present entrust endow associate confuse combine
    compare contrast acquaint familiarize replace share credit reward charge trust burden cram
    saddle arm outfit ply shower bombard pelt fill cover load spray stuff pack smear sprinkle
    decorate adorn surround line plant stock infect flood litter coat wrap douse drench soak staff
    swaddle mix blend merge connect link join unite alternate match pair equate
(V)(NP-PP on): base blame bestow inflict impose spend waste congratulate compliment focus
    concentrate bet wager stake test try cast pin spring thrust urge press wish lecture advise brief
    judge model pride rest foist lavish confer heap
(V)(NP-FRAME END)(NP-PP at): value price
(V)(NP-PP for): mistake blame substitute exchange swap thank take
(V)(NP-PP into): talk coax coerce trick fool force bully pressure persuade shame frighten scare
    deceive cajole blackmail bribe provoke make build sort organize classify separate arrange
    mix blend stir whip combine merge integrate introduce admit weave work read
(V)(NP-FRAME END): coax coerce pressure cajole compliment credit burden cleanse free focus picture
    rank certify christen nickname ordain differentiate contrast assure remind bill wager loan
    append associate lodge deposit suspend immerse pile heap cram smear sprinkle daub splatter drape
    inscribe arrange mount purge

* ---- A selected preposition, and no object
(V)(PP on upon): depend rely count insist concentrate focus comment dwell embark impose prey spy
    call decide agree bet gamble feed live operate work act reflect lecture report elaborate
    capitalize bank dote hinge intrude knock lean plan settle touch tread verge wait stumble dine
    feast lunch graze nibble munch gnaw chew snack subsist thrive encroach infringe trample pounce
    frown remark expand expound enlarge meditate ponder speculate brood experiment cheat spit push
    pull tug press pound bang tap beat hammer pick step sit lie rest border draw improve tell turn
    check inform side stamp default
(V)(PP to): listen talk speak belong refer object reply respond react appeal apply adhere adapt
    adjust agree amount aspire attend cling conform consent contribute correspond happen occur lead
    matter pertain relate resort stick submit subscribe succumb surrender testify yield apologize
    complain confess lie pray preach read sing whisper shout yell scream mumble mutter murmur wave
    write allude cater defer bow nod signal admit chat boast brag grumble propose connect attach
    lose donate add come return point swear turn get take see gossip whistle accede acquiesce assent
    attest commit compare convert dance graduate incline minister pander progress revert stoop
    transfer warm beckon gesture bleed freeze starve burn choke cable radio e-mail email
(V)(PP of): approve disapprove consist dispose think dream hear know speak talk die smell reek stink
    taste tire boast complain conceive learn beware despair warn repent read tell partake become
(V)(PP about): talk speak think dream hear know learn read write ask inquire enquire wonder worry
    care complain grumble boast brag argue quarrel bicker chat gossip joke lie laugh cry forget
    agree disagree fret fight shout sing speculate fantasize reminisce lecture warn whisper moan
    whine confer converse decide feel protest rave chatter babble mutter scream yell haggle squabble
    wrangle rant fuss brood muse daydream enthuse gripe grouse theorize preach quibble debate
    consult phone call see go set bother
(V)(PP at): look stare glance gaze glare peer peek laugh smile grin frown scowl sneer wink wave
    point aim shoot fire bark growl snarl shout yell scream swear marvel hint arrive excel nibble
    gnaw peck pick kick hit cut chip scratch tug pull push poke jab swat slash hack strike snap chew
    sip grab clutch snatch jeer scoff gawk leer nod beam hiss roar balk knock rub stab gape gawp
    squint goggle ogle glower grimace smirk snicker giggle chuckle rage rail fume bristle cringe
    flinch wince shudder rejoice wonder guess claw paw dab slap swipe bite eat lick sniff hammer
    bang beat batter lash saw whittle scrape grasp tear rip work spit hoot holler curse
(V)(NP-PP at): throw toss hurl fling aim point shoot fire shout yell direct kick pitch spray splash
    squirt spit wave flick lob chuck
(V)(NP-PP to from): raise cut lower reduce boost increase lift trim slash expand extend narrow widen
    change gain lose add shed double upgrade downgrade revise
(V)(NP-PP in at): base locate situate headquarter
(V)(PP for): wait look search hunt ask hope long yearn wish pray beg call care account apply pay
    vote vouch stand opt strive campaign compete fish arrange plan provide qualify settle aim crave
    reach send substitute atone hanker lust pine plead fall ache angle bargain clamor clamour forage
    grope hunger thirst itch lobby petition press push rummage scavenge scout scramble shop watch
    listen feel dig drill mine prospect root cheer answer apologize compensate allow cater register
    enlist audition run work fight argue go head leave mourn grieve volunteer clerk
(V)(PP with): deal cope interfere comply sympathize tamper experiment dispense part meddle
    reason plead teem swarm abound bulge side identify stick toy grapple contend mix blend merge
    combine connect unite
(V)(PP in): believe participate specialize result indulge engage invest confide persist succeed
    delight trust excel revel major enrol enroll
(V)(PP from): suffer differ benefit profit result stem derive recover refrain abstain resign retire
    graduate hear learn borrow steal originate arise escape hide separate deviate diverge emanate
    die drink eat read quote hang dangle protrude desist appear follow awake wake sprout emerge
    develop come grow evolve flow spring rise descend fall drop break clear detach disconnect gain
    shiver tremble shake shudder itch ache hurt pound collapse faint cry laugh disappear vanish
    abscond defect flee depart digress dissent recoil shrink shy withdraw secede radiate date hail
    copy buy cut order recuperate
(V)(PP SOURCE): appear emerge develop break eat drink hang stick protrude peel grow evolve
(V)(PP into): look inquire enquire delve bump run crash break bite cut dig tap fit
(V)(PP after): look take inquire chase run go hanker lust ask yearn
(V)(PP against): discriminate rebel protest fight vote lean guard warn advise caution argue campaign
    compete conspire decide insure plot react revolt struggle testify bang knock bump brush press
    push rub beat crash
(V)(PP over): preside rule argue quarrel grieve puzzle
(V)(PP as): act serve function work qualify pose count rank masquerade
(V)(PP like): look sound feel seem smell taste act behave
(V)(PP to from between): range
(V)(PP to from): rise fall climb jump slip surge soar plunge tumble dip decline ease grow gain drop
    advance increase decrease widen narrow shrink swell double triple improve expand slow
(V)(PP through): leaf browse sift rummage
(V)(FRAME END): speculate fantasize inquire enquire comment benefit profit sympathize campaign beg
    marvel jeer scoff rave browse rummage discriminate preside elaborate reflect spy focus appeal

* ---- Particles
(V)(PRT up): give wake get stand sit show turn grow break blow throw speak shut hurry cheer clean
    dress end make catch keep hang line pull add back dry heat warm light open pack pay pile pop
    save sign slip split stay sum team wash wind act build burn clear crop eat drink fill free
    freeze hold meet mess own put set shape speed straighten tidy curl flare live face sober spruce
    perk chat cough buckle brush boot crack creep crumple double foul gang gear goof lighten limber
    listen look mount pair patch pipe queue ring screw seize shoot smarten snap suck swell tense
    tighten toughen trip use wise write
(V)(PRT down): sit lie calm slow settle break die kneel bend back cool cut quiet shut burn sink
    crack lean crouch bow touch wind boil
(V)(PRT out): find work pass hang watch check drop eat break burn chill die figure give help hold
    lash opt reach sell speak stand start stick turn wear cry call shout freak log make set spread
    stay strike try fade dry leak act back bail black blow bottom branch camp cash chicken clear
    conk cop dine dish even fall fan fizzle flake flip fly go hide lose luck max miss move pan peter
    pig pull ring rule run sleep space step tire top walk wig wimp zone
(V)(PRT off): take show doze drop set cool pay wear nod log sign break lay kick back head buzz
(V)(PRT on): go carry hold hang catch come move keep live log get drag read press chatter babble
    ramble drone talk work fight struggle soldier play sleep dream stay linger pass switch turn
(V)(PRT in): give check drop fit join break cave chip sink log sleep stay tune settle set butt
(V)(PRT away back): stay keep fade pass back call fight hold pull write stand sit do
(V)(PRT around about): hang fool mess stick sit stand lie play shop ask
(V)(PRT over): take boil keel bend lean stop start sleep
(V)(PRT apart together): fall come break drift grow get stick
(V)(PRT aside): stand step move turn
(V)(NP-PRT up): pick look give call ring bring put take make set clean wake blow break cut tear eat
    drink fill hang hold lift lock mix open pack pull push roll sum throw tie turn use wrap write
    back beat build burn cheer chop clear cook cover dig divide draw dress dry finish fix fold
    gather gobble heat hook keep light line mess mop patch pile pin prop rip round save screw send
    shut sign size slice smash soak speed split stir sweep think tidy type warm wash wind wipe zip
    add bottle button buy chew dream follow hand phone serve shake snap stand stick suck toss feed
    file fatten flag fluff free frame freshen hush join jack knock label lace lap link load mark
    match measure muck nail offer paint pay pep perk plug polish pump rack rake read rig rough rub
    run scoop scrape scrub seal sew shore smarten spice spruce stack stitch store strike string
    swallow tangle tape team tighten toughen trip tune weigh whip work
(V)(NP-PRT down): put take turn write knock tear pull push shut cut break bring burn calm chop
    close gulp gobble hold hunt jot lay let mark nail note pin run set shoot slow strike throw
    track wash wear weigh hand wipe blow copy cool roll send swallow water
(V)(NP-PRT out): take put throw find figure work point carry check pick hand give bring call clean
    clear cross cut dig drag draw dry empty fill help hold kick knock lay leave let lock make map
    pass pour print pull push read rent rinse rip rub rule send sell set shut sort spell spit spread
    squeeze stick straighten stretch sweep tear test think tire toss try turn wash wear wipe write
    act ask bail blow blurt burn buy creep freak hammer hang iron mail seek shout single air back
    bawl beat black block blot bore branch carve cast chew churn comb count crank dish dole drown
    drum edit eke ferret fish flesh flush fork force freeze gouge hash hear hire hollow hunt lend
    live loan measure mete move order parcel phase play plan pluck prize punch rat reason ride ring
    roll root round scoop scope scout scrape scratch serve shake share shell sign smoke smooth sniff
    snuff sound space stake stamp stomp suss tap thrash thin trot tune type wait weed wheel win
    wring
(V)(NP-PRT off): take put turn switch cut call lay pay show shut drop finish break blow brush carry
    chop cool cross dust fight hold kick kill knock let pick piss pull push rip round scare see sell
    send set shake tear tell throw tick tip wash wipe write bite mark polish ward auction beat block
    bump buy cart cash cast check close cordon dash fend fence fire fob head hack live lop marry
    pack palm pawn peel reel rinse rope rub run saw scrape seal shave shoot shrug siphon slice sleep
    snap split start stave strip top touch trigger wave wear work
(V)(NP-PRT on): put turn switch try take have keep leave pass bring cheer egg pull
(V)(NP-PRT in): bring take let hand turn fill put send call check throw lock plug pull push invite
    break cash drag tuck
(V)(NP-PRT away back): give put take throw send bring carry push pull keep hold blow drive pay get
    call hand win buy scare chase lock pack store sweep wash wipe turn toss tear cut file dance
    sleep waste while fritter explain frighten shoo stash stow tuck whisk wear eat gamble sign wave
    beat fight force kick mail move phone play read roll sell set tie trace write fetch
(V)(NP-PRT over): take turn think look hand knock run talk read check bring push pull tip win invite
(V)(NP-PRT apart together aside): take tear pull put set push piece bring tie mix blend stick glue
    tape lay rip break cast join sew add smash knock hack cut pry blow split tell keep hold get
    gather fit link nail staple stitch fasten knit lump band throw brush sweep move hit bang rub
    clap
(V)(NP-PRT around): show turn pass push boss order move
(V)(NP-PRT through): think see carry put read
(V)(NP-FRAME END): switch back

* ---- Predicates: SHE SEEMS HAPPY
(V)(FRAME AP): seem appear become remain stay look sound feel smell taste get grow turn go prove
    keep act

* ---- Finite clauses and questions
(V)(FRAME THAT): accept acknowledge add admit affirm agree allege announce answer anticipate
    appreciate argue ascertain assert assume believe bet boast brag calculate check claim comment
    complain concede conclude confess confide confirm conjecture consider contend decide declare
    decree deduce demonstrate deny determine disclose discover doubt dream emphasize ensure
    establish estimate expect explain fancy fear feel figure find forecast foresee forget gather
    grant guarantee guess hear hint hold hope hypothesize imagine imply indicate infer insist joke
    know lament learn maintain mean mention mind note notice object observe perceive pray predict
    presume pretend proclaim promise propose protest prove read realise realize reason recall reckon
    recognise recognize reflect regret reiterate remark remember repeat reply report resent respond
    reveal say see sense show signal specify speculate state stipulate stress suggest suppose
    suspect swear teach testify think threaten trust understand verify vow wager warn wish worry
    write care hate like love postulate posit entail rule overhear retort rejoice advise attest avow
    caution certify charge clarify communicate comprehend concur contest detect disagree discern
    dispute divulge document envisage fantasize foretell fret generalize hallucinate illustrate
    intimate intuit judge opine pledge preach presuppose profess prophesy reaffirm reassert
    recollect recount register relate sing smell submit surmise theorize underline underscore
    venture volunteer
(V)(FRAME THAT)(NEEDS-THAT): whisper shout yell scream mutter mumble murmur whine grumble groan moan
    exclaim cry sigh growl shriek stammer chuckle quip sing resent object like love hate mind care
    intone babble bark bellow blurt chant croak drawl gasp holler lisp roar screech snap snarl sob
    splutter squeal stutter wail whimper cable radio telegraph phone gloat muse
(V)(FRAME SUBJUNCTIVE): ask advise beg command decree demand desire insist move order prefer propose
    recommend request require stipulate suggest urge intend dictate mandate plead petition
(V)(FRAME THAT): prefer recommend
(V)(NP-FRAME THAT): tell convince persuade remind inform assure warn promise show teach notify
    advise reassure bet guarantee write email
(V)(NP-FRAME BET): bet wager
(V)(FRAME WH): ask wonder know inquire enquire decide determine discover find forget remember recall
    learn understand explain see say tell show guess imagine consider discuss debate investigate
    check doubt question care mind matter notice realize realise reveal report hear figure predict
    specify state indicate establish describe demonstrate disclose examine ponder choose calculate
    estimate judge test verify confirm announce admit mention suggest observe note recognize
    appreciate study research watch ascertain prove confess conceal contemplate agree argue assess
    clarify deduce detect discern divulge evaluate explore forecast foresee gauge grasp illustrate
    influence list monitor muse negotiate outline perceive plan read recollect review sense settle
    speculate survey suspect teach worry write
(V)(NP-FRAME WH): ask tell show teach remind advise inform
(V)(FRAME IT-THAT): seem appear happen transpire follow matter emerge suffice help hurt suck occur
    come bite stink count show
(V)(NP-FRAME IT-THAT IT-INF): take resent regret hate like love deny prefer dislike
    doubt appreciate
(V)(FRAME AS-IF): seem appear look sound feel act smell taste

* ---- Infinitives. With INF the subject also does the next verb; with RAISE it does only that.
(V)(FRAME INF): afford agree aim apply arrange ask aspire attempt beg care choose claim condescend
    consent conspire contrive dare decide decline demand deserve desire elect endeavor endeavour
    expect forget hasten hate help hesitate hope intend learn like long love manage mean neglect
    offer opt plan plead pledge plot prefer prepare pretend proceed profess promise propose refuse
    regret remember request resolve seek strive struggle swear threaten try undertake venture
    volunteer vote vow wait want wish yearn serve ache campaign clamor connive covenant crave deign
    disdain fight hanker itch labor labour omit petition pine presume purport scheme scramble vie
    say
(V)(FRAME RAISE): seem appear happen tend fail begin start continue cease prove need have get come
    grow threaten promise remain
(V)(INFL PAST)(FRAME RAISE): used
(V)(INFL ING)(FRAME RAISE): going
(V)(INFL PERF)(FRAME RAISE): got
(V)(NP-FRAME INF): advise allow appoint ask assign authorize beg beseech bribe challenge choose coax
    command commission compel condemn convince dare direct drive elect employ empower enable
    encourage entice entitle entreat forbid force help hire impel implore incite induce inspire
    instruct invite lead motivate nominate oblige obligate order pay permit persuade press pressure
    prompt provoke push remind request require select send sentence teach tell tempt train trust
    urge use warn admonish badger blackmail brainwash bully cajole caution charge coach coerce
    condition constrain contract counsel defy delegate designate dispatch educate embolden engage
    enjoin enlist equip exhort goad guide hound importune incline influence license lobby lure
    mandate nag petition pester predispose prepare prod program recruit rouse schedule school seduce
    signal spur stimulate summon sway
(V)(NP-FRAME RAISE): acknowledge allow assume believe cause consider declare deem discover estimate
    expect feel find imagine intend judge know mean perceive permit presume proclaim prove reckon
    recognize report require reveal show suppose suspect take think understand hold admit adjudge
    ascertain assert certify conceive confirm construe demonstrate determine establish fancy figure
    guarantee guess note project pronounce recall remember sense surmise anticipate predict
(V)(NP-FRAME PASSIVE-RAISE): say allege rumor rumour repute see hear make claim observe
(V)(NP-FRAME PROMISE): promise
(V)(FRAME FOR-INF): arrange ask hate hope intend like long love mean plan pray prefer wait want wish
    yearn vote whisper shout yell scream signal cable call say motion phone
(V)(FRAME PP-INF): appeal plead rely depend count call signal shout yell motion say prevail
(V)(PP to): motion
(V)(PP on upon): prevail
(V)(FRAME IT-INF): take cost hurt help pay suffice
(V)(NP-FRAME BARE): make let have help see hear watch feel notice observe overhear bid
(V)(FRAME BARE): help dare
(V)(NP-FRAME END): let

* ---- Participles
(V)(FRAME ING): begin start continue cease stop finish keep quit resume go try
(V)(NP-FRAME ING): see hear watch feel notice observe overhear catch find keep leave have get spot
    smell discover send set want picture show photograph film spy glimpse sense start stop depict
    portray
(V)(FRAME GERUND): admit advocate anticipate appreciate avoid consider contemplate defer delay deny
    describe detest discuss dislike dread enjoy entail envisage escape fancy favor fear forget hate
    imagine include involve justify like loathe love mean mention mind miss need postpone practice
    practise prefer prevent propose recall recommend regret relish remember report require resent
    resist risk stand suggest tolerate understand welcome bear adore celebrate stop help abhor
    acknowledge advise allow ban cherish complete confess debate deplore despise disclaim encourage
    endure evade excuse explain forbid forgive foresee hinder oppose overlook permit picture ponder
    preclude prohibit recollect renounce repent shirk shun visualize warrant
(V)(NP-FRAME PASS): have get want need see hear find keep leave like order
(V)(FRAME PASS): get
(V)(FRAME END)(SUBJECT IT): rain snow drizzle sleet
(V)(FRAME END): hail thunder
(V)(NP-FRAME END)(OBJECT REFLEXIVE): perjure behave absent bestir ingratiate
(V)(OBJECT REFLEXIVE): avail pride
(V)(NP-PP of on from with): avail pride absent ingratiate


(V)(FRAME END)(NP-FRAME END): march walk gallop race jump leap trot rush hurry relax worry cheer
    tire hurt choke drown starve suffocate wake awaken move turn change improve heal stretch bend
    freeze join separate swing hold benefit
(V)(NP-FRAME END)(OBJECT COGNATE): smile laugh sigh dream live die sleep grin yawn beam
(V)(NP-FRAME END): blink wink nod shrug clap wiggle wag sprain crane flex gnash purse pucker crook
    twiddle arch cock

* ---- Smaller classes
* These take TO, but need something else as well.
(V)(ALLOWS to): seem appear sound look feel taste smell suggest say mention announce prove explain
    report reveal demonstrate indicate recommend declare remark state
(V)(ALLOWS from): know understand
(V)(NP-FRAME ACTIVE-RAISE): hate like love need prefer want wish desire
(V)(NP-FRAME INF): get use force enable permit compel require design select choose
(V)(FRAME INF): bother
(V)(FRAME BARE): wanna gotta
(V)(INFL ING)(FRAME BARE): gonna
(V)(FRAME GAPPED-ING): need want require deserve
(V)(NP-FRAME ING): spend waste
(V)(FRAME ING): come sit stand lie
(V)(FRAME DURATION): take
(V)(FRAME MANNER HOW EASE): mean fare do bode
(V)(NP-FRAME MANNER HOW EASE): word phrase
(V)(FRAME END): budge
(V)(PRO-VERB)(PRO-FORM so): do
(V)(PRO-FORM so): say
(V)(PRO-FORM so not): think believe hope suppose guess expect imagine assume presume suspect seem
    appear reckon fear
(V)(IRREALIS): wish suppose
(V)(LICENSES ANY): doubt deny refuse regret forbid prevent prohibit fail lack resent surprise amaze
    avoid forget
* What may follow a particle, where there is no object
(V)(PRT-FRAME THAT WH): find figure point work make
(V)(PRT-FRAME RAISE IT-THAT AP): turn
(V)(PRT-FRAME ING): end go keep carry wind give
(V)(PRT-FRAME INF): go set
(V)(PRT out): point
* A passive may strand these prepositions, or one that follows these nouns.
(V)(STRANDS in on): sleep sit live walk step tread stand write
(V)(STRANDS over): march fly run walk
(V)(IDIOM advantage care note notice account charge): take
(V)(IDIOM tabs tab track): keep
(V)(IDIOM use fun light sense): make
(V)(IDIOM attention heed homage): pay
(V)(IDIOM hold wind): get
(V)(IDIOM sight track): lose
* Nothing moves out of the clause that one of these takes.
(V)(ISLAND): whisper mutter mumble murmur whine grumble groan moan quip shriek stammer chuckle
* A bare number after one of these says by how much.
(V)(RISES): rise fall climb jump slip slide surge soar plunge tumble dip decline ease grow sink gain
    drop advance vote
* These have two objects so often that the first may be a thing even in a question.
(V)(GIVES): give show lend owe feed pay cost send offer teach
* Before YOU, one of these can have the speaker as its understood subject.
(V)(GREETS): thank bless damn curse see love miss
* These report speech, and so may GO ON.
(V)(FRAME SAY): say ask answer reply cry call shout scream shriek yell roar whisper mutter murmur
    sigh sob laugh growl grumble groan snap gasp exclaim plead beg begin continue add repeat remark
    interrupt inquire enquire demand think wonder write read sing insist explain warn advise urge
    agree complain stammer venture persist pursue protest retort concede quip note joke
* After one of these, UP or ON is likelier to be a preposition than a particle.
(V)(MOTION): climb come crawl creep cycle dash dive drive fall fly get go hop hurry jog jump leap
    march race ride roll run rush sail ski skip slide slip speed step stroll swim travel walk wander
    stumble tumble flow drift float hike leave arrive

* The plain forms of these look like commoner past tenses, so they have no present tense here.
(V)(INFL BASE)(NP-FRAME END): saw found fell
(V)(FORM saw)(INFL PAST PERF PASS): sawed
(V)(FORM saw)(INFL ING): sawing
(V)(FORM saw)(INFL PRES)(AGR 3SG): saws
(V)(FORM found)(INFL PAST PERF PASS): founded
(V)(FORM found)(INFL ING): founding
(V)(FORM found)(INFL PRES)(AGR 3SG): founds
(V)(FORM fell)(INFL PAST PERF PASS): felled
(V)(PRT-FRAME SAY): go call cry shout

* ======== Nouns: irregular plurals
(N): man/men woman/women child/children person/people|persons foot/feet tooth/teeth goose/geese
    mouse/mice louse/lice ox/oxen sheep/sheep deer/deer fish/fish|fishes moose/moose salmon/salmon
    trout/trout swine/swine bison/bison aircraft/aircraft spacecraft/spacecraft series/series
    species/species means/means offspring/offspring wife/wives knife/knives life/lives leaf/leaves
    loaf/loaves half/halves calf/calves elf/elves shelf/shelves self/selves thief/thieves
    wolf/wolves scarf/scarves hoof/hooves dwarf/dwarves|dwarfs housewife/housewives midwife/midwives
    hero/heroes potato/potatoes tomato/tomatoes echo/echoes torpedo/torpedoes volcano/volcanoes
    mosquito/mosquitoes tornado/tornadoes mango/mangoes|mangos buffalo/buffalo|buffaloes
    cargo/cargoes veto/vetoes domino/dominoes stomach/stomachs monarch/monarchs epoch/epochs
    quiz/quizzes analysis/analyses axis/axes basis/bases crisis/crises diagnosis/diagnoses
    ellipsis/ellipses emphasis/emphases hypothesis/hypotheses neurosis/neuroses oasis/oases
    parenthesis/parentheses synopsis/synopses synthesis/syntheses thesis/theses criterion/criteria
    phenomenon/phenomena bacterium/bacteria curriculum/curricula datum/data medium/media
    memorandum/memoranda stratum/strata alumnus/alumni cactus/cacti|cactuses fungus/fungi
    nucleus/nuclei radius/radii stimulus/stimuli syllabus/syllabi|syllabuses
    octopus/octopi|octopuses corpus/corpora genus/genera appendix/appendices index/indices|indexes
    matrix/matrices vertex/vertices formula/formulas|formulae larva/larvae alga/algae
    antenna/antennae|antennas vertebra/vertebrae gentleman/gentlemen policeman/policemen
    policewoman/policewomen fireman/firemen postman/postmen mailman/mailmen milkman/milkmen
    salesman/salesmen businessman/businessmen businesswoman/businesswomen chairman/chairmen
    congressman/congressmen fisherman/fishermen foreman/foremen freshman/freshmen
    spokesman/spokesmen statesman/statesmen workman/workmen craftsman/craftsmen doorman/doormen
    Englishman/Englishmen Frenchman/Frenchmen snowman/snowmen gunman/gunmen madman/madmen
    grandchild/grandchildren schoolchild/schoolchildren passerby/passersby penny/pennies|pence
    mother-in-law/mothers-in-law father-in-law/fathers-in-law brother-in-law/brothers-in-law
    sister-in-law/sisters-in-law percent/percent barman/barmen baseman/basemen helmsman/helmsmen
    clergyman/clergymen countryman/countrymen layman/laymen nobleman/noblemen seaman/seamen
    horseman/horsemen watchman/watchmen handyman/handymen repairman/repairmen cameraman/cameramen
    sportsman/sportsmen tradesman/tradesmen weatherman/weathermen caveman/cavemen henchman/henchmen
    kinsman/kinsmen patrolman/patrolmen serviceman/servicemen showman/showmen saleswoman/saleswomen
    chairwoman/chairwomen spokeswoman/spokeswomen cherub/cherubim|cherubs automaton/automata
    schema/schemata|schemas lexicon/lexicons|lexica locus/loci focus/foci|focuses symposium/symposia
    spectrum/spectra ovum/ova nebula/nebulae reindeer/reindeer shrimp/shrimp|shrimps
    squid/squid|squids cod/cod tuna/tuna|tunas elk/elk|elks headquarters/headquarters
    barracks/barracks crossroads/crossroads sheaf/sheaves wharf/wharves werewolf/werewolves
    embargo/embargoes son-in-law/sons-in-law daughter-in-law/daughters-in-law split buy hold rise
    drop gain high low cut start close open spread swap take-over takeover buyout buy-out turnaround
    slowdown shake-up pullback cutback spinoff spin-off write-off sell-off upturn run-up rally yield
    return pick lead look total final special extra double single whole present past future rest
    dislike
(N)(NBR PL)(IS HUMAN ANIMATE): police folk clergy personnel folks townspeople
(N)(NBR PL)(IS ANIMATE): cattle poultry vermin
(N)(NBR PL): clothes trousers pants jeans shorts pajamas pyjamas scissors pliers tongs binoculars
    sunglasses groceries belongings surroundings earnings savings thanks outskirts premises remains
    riches goods congratulations oats dice odds eyeglasses leftovers antics misgivings tropics
    shears tweezers overalls slacks tights underpants goggles earphones headphones valuables
    proceeds refreshments dregs checkers billiards regards 0s holdings futures exports imports
    revenues

* ---- People
(N)(IS HUMAN ANIMATE MASC): man boy father dad daddy son brother uncle nephew husband grandfather
    grandpa grandson stepfather boyfriend king prince duke emperor lord gentleman guy lad fellow
    bachelor widower groom monk waiter policeman fireman postman mailman milkman salesman
    businessman congressman fisherman foreman spokesman statesman workman craftsman doorman
    Englishman Frenchman gunman madman father-in-law brother-in-law schoolboy cowboy knight baron
    earl sultan pope wizard butler chap bloke dude headmaster barman baseman helmsman clergyman
    countryman layman nobleman seaman horseman watchman handyman repairman cameraman sportsman
    tradesman weatherman caveman henchman kinsman patrolman serviceman showman stepson stepbrother
    godfather grandad papa patriarch bridegroom count czar tsar shah pharaoh friar abbot squire
    geezer gent hunk playboy son-in-law fiancé stepdad pa
(N)(IS HUMAN ANIMATE FEM): woman girl mother mom mum mommy daughter sister aunt niece wife
    grandmother grandma granny granddaughter stepmother girlfriend queen princess duchess empress
    lady widow bride nun waitress actress hostess stewardess heroine goddess witch maid mistress
    policewoman businesswoman housewife midwife mother-in-law sister-in-law schoolgirl ballerina
    countess governess landlady lass nanny soprano spinster seamstress sorceress headmistress
    fiancée saleswoman chairwoman spokeswoman stepdaughter stepsister godmother mama mummy matriarch
    bridesmaid baroness priestess mermaid maiden damsel dame diva gal blonde brunette
    daughter-in-law auntie stepmom ma
(N)(IS HUMAN ANIMATE): person child baby infant toddler kid teenager adolescent adult youth parent
    grandparent grandchild schoolchild cousin relative sibling twin spouse orphan ancestor
    descendant heir friend enemy neighbor neighbour stranger guest host visitor companion colleague
    partner roommate classmate acquaintance lover fiance fiancee rival opponent ally pal buddy mate
    academic accountant acrobat activist actor addict administrator admiral admirer adviser advisor
    advocate agent aide alien alumnus amateur ambassador analyst anarchist angel announcer
    anthropologist applicant apprentice archaeologist archer architect aristocrat artist assassin
    assistant associate astronaut astronomer athlete attacker attendant attorney auditor author
    babysitter baker bandit banker barber bartender beggar beginner believer biologist bishop
    blacksmith bodyguard bookkeeper boss botanist boxer breeder broker builder bully bureaucrat
    burglar butcher buyer bystander cadet caller camper candidate cannibal captain captive cardinal
    caretaker carpenter cashier celebrity cellist chairman chairperson champion chancellor chauffeur
    cheerleader chef chemist chief citizen civilian cleaner clerk client climber clown coach
    collector colonel comedian commander commentator commissioner communist commuter competitor
    composer comrade conductor conservative conspirator constable consultant consumer contestant
    contractor contributor convict cook cop coroner correspondent counselor counsellor courier
    coward coworker creator creditor criminal critic crook culprit curator customer cyclist dancer
    dealer dean defendant defender delegate democrat demon demonstrator dentist deputy designer
    detective developer devil dictator diner diplomat director disciple diver doctor donor driver
    drummer drunk drunkard dwarf economist editor educator electrician elf employee employer
    engineer entertainer entrepreneur envoy examiner executioner executive expert explorer fairy fan
    fanatic farmer fighter firefighter florist follower fool foreigner founder freshman fugitive
    gambler gangster gardener general genius geologist ghost giant god golfer governor graduate
    grammarian grocer guard guardian guerrilla guide guitarist hairdresser helper hermit hero hiker
    hippie historian hitchhiker hostage housekeeper human hunter hypocrite idiot illustrator
    immigrant impostor individual informant inhabitant inmate innkeeper inspector instructor
    intellectual intern interpreter interviewer intruder invader inventor investigator investor
    janitor jerk jeweler jeweller jockey jogger journalist judge juggler junior juror keeper
    kidnapper killer laborer labourer landlord lawyer leader learner lecturer legislator liar
    liberal librarian lieutenant lifeguard linguist listener lobbyist locksmith lodger logician
    loser lunatic magician magistrate major maker manager manufacturer marine martyr mason master
    mathematician mayor mechanic member mentor merchant messenger millionaire miner minister miser
    missionary model monarch moron motorist mourner mover murderer musician narrator native
    negotiator newcomer nobleman nomad nominee novelist novice nurse observer occupant offender
    officer official operator optimist organizer outlaw outsider owner painter participant passenger
    passerby pastor patient patriot patron peasant pedestrian pediatrician performer pessimist
    pharmacist philosopher phonologist phonetician photographer physician physicist pianist pilgrim
    pilot pioneer pirate pitcher plaintiff player playwright plumber poet politician porter potter
    preacher predecessor president priest principal prisoner producer professional professor
    programmer prophet proprietor prosecutor prostitute protester psychiatrist psychologist
    publisher pupil rabbi racist radical rancher ranger rascal reader rebel receptionist recipient
    recruit referee refugee reporter representative republican researcher resident reviewer rider
    robber rogue ruler runner sailor saint scholar scientist scoundrel scout sculptor secretary
    seller semanticist senator senior sentry sergeant servant settler shepherd sheriff shopkeeper
    shopper singer sinner skater skier slave smoker smuggler sniper snob socialist sociologist
    soldier solicitor sophomore sorcerer speaker specialist spectator sponsor spy steward
    stockbroker student subordinate successor suitor superintendent superior supervisor supplier
    supporter surgeon survivor suspect swimmer syntactician tailor taxpayer teacher technician
    teller tenant tenor terrorist theorist therapist thief thinker thug tourist trader trainee
    trainer traitor tramp translator traveler traveller treasurer trustee tutor typist tyrant umpire
    undergraduate user vagrant vampire vandal vegetarian vendor vet veteran veterinarian vicar
    victim victor viewer villager villain violinist volunteer voter walker warden warrior weaver
    winner witness worker wrestler writer youngster zombie bastard character darling elder fascist
    feminist goalkeeper gymnast hacker homeowner hooligan imbecile mortal nerd ogre peer personality
    protagonist scribe sheikh slob soloist star sweetheart troll tycoon undertaker usher waif welder
    whistleblower wimp zoologist American Australian Canadian European African Asian German Italian
    Russian Greek Roman Indian Mexican Norwegian Swede Dane Scot Spaniard Turk Arab Christian Muslim
    Jew Catholic Martian abolitionist accomplice accuser adversary advertiser aggressor agnostic
    alchemist alcoholic anchor anesthetist animator antagonist apostle appointee arbitrator
    archbishop arsonist artisan assailant assessor astrologer atheist attendee auctioneer aviator
    backer bailiff balloonist baritone barbarian bard barista barrister batter beautician beekeeper
    benefactor beneficiary bigot biker biochemist biographer blogger blond bohemian bookseller boor
    bootlegger borrower bouncer bowler brat brewer bricklayer broadcaster brute buccaneer buffoon
    bum busker butler campaigner capitalist cardiologist caregiver carrier cartographer cartoonist
    castaway caterer censor centaur challenger chaperone chaplain charlatan cheat chieftain
    chiropractor choreographer claimant classicist cleric co-worker coauthor cobbler collaborator
    colonist columnist combatant comic commoner compatriot concierge confidant conformist
    connoisseur conqueror conscript contemporary contender controller convert coordinator copilot
    corporal councillor councilor counterpart courtier crusader custodian cynic daredevil deacon
    debater debtor decorator defector deity delinquent dependent dermatologist descendent deserter
    despot detainee devotee dietitian dignitary disc_jockey dissident distributor dope drifter druid
    dunce dweller eccentric ecologist elector emigrant emissary enthusiast environmentalist essayist
    evangelist exile expatriate extremist exterminator eyewitness facilitator farmhand felon fencer
    fiddler fiend filmmaker financier finalist flutist foe forefather forester forger freak
    freelancer gatekeeper geek geneticist genie geographer ghoul gladiator glutton gnome goalie
    goblin goldsmith gossip gourmet grownup guerilla gunner guru gypsy handler headhunter healer
    heathen heavyweight heckler heiress herder heretic hijacker hobbit hobo hoodlum humanist
    humorist hypnotist idealist imp importer impressionist incumbent industrialist infidel informer
    innovator insider installer insurgent interloper interrogator invalid jailer jester joker
    juvenile keyboardist kindergartner knave laureate lawmaker legionnaire leper leprechaun
    lexicographer lifesaver looter lout lumberjack luminary lyricist machinist maestro magnate
    mailer maniac marathoner mariner marksman marshal masseur mastermind matador matchmaker mediator
    medic mercenary meteorologist midget migrant militant miller mime mimic minor minstrel misfit
    mobster moderator mogul mountaineer mugger mystic naturalist navigator neurologist
    neuroscientist newlywed newscaster nitwit noble notary nutritionist oaf obstetrician onlooker
    oppressor optician orator organist orthodontist outcast overseer pacifist pagan panelist
    paramedic paratrooper parishioner parson partisan pathologist pauper peacemaker peddler
    pensioner perfectionist perpetrator personage philanthropist philologist physiologist pickpocket
    planner playmate poacher pollster postgraduate practitioner prankster premier preschooler
    presenter pretender prodigy promoter proofreader proponent protege protector protestor provost
    psycho psycholinguist psychopath pundit puppeteer puritan quarterback racer raider rapist rapper
    realist realtor recluse rector redhead reformer regent registrar renegade renter rescuer
    respondent retailer retiree revolutionary ringleader roofer rookie rower ruffian runaway
    saboteur sage salesperson samurai savage savior saxophonist scapegoat schemer schoolmate
    schoolteacher screenwriter seeker sender sentinel serf shaman shareholder sharpshooter shoemaker
    shoplifter sidekick sightseer signer silversmith simpleton skeptic skipper slacker sleeper
    sleuth smith snitch socialite sociolinguist songwriter soothsayer sovereign spokesperson
    sprinter squatter stalker statistician stenographer stepchild stepparent storekeeper storyteller
    stowaway straggler strategist striker stylist subscriber substitute sunbather superhero
    superstar surfer surveyor sweetie swindler swinger sympathizer tanner teammate teen telemarketer
    tester theologian theoretician toady tot townsperson trapper trespasser trickster triplet
    trooper trucker trumpeter turncoat typesetter underdog understudy urchin usurper valet vegan
    ventriloquist viking vigilante vintner virgin virtuoso visionary vocalist voyager wanderer
    warlord watcher watchmaker weakling weightlifter werewolf wholesaler wit woodcutter worshipper
    wretch yuppie zealot Brazilian Briton Egyptian Hindu Buddhist Protestant Republican Democrat
    Texan Viking Londoner Parisian Israeli Iranian Korean Cuban Finn Pole Spartan Trojan Persian
    Hungarian Austrian Belgian yogi ninja grandkid possessor sir madam ma ma'am dear fellow local
    regular moderate independent

* ---- Groups, which may take a singular verb or a plural one
(N)(IS GROUP): audience band board cast choir class club committee company congregation council
    couple crew crowd department faculty family firm gang government group jury majority minority
    orchestra panel party population public staff team army navy mob troop tribe battalion brigade
    cabinet caucus clan coalition delegation electorate ensemble entourage faction fleet household
    militia platoon posse quartet regiment squad troupe trio workforce
(N)(IS BODY): academy administration agency airline association authority bank business church city
    college commission community congress corporation country court enterprise factory federation
    foundation hospital industry institute institution league legislature library management media
    military ministry museum nation network newspaper opposition organization organisation
    parliament press school senate side society state store town union university village world
    bureau charity clinic consortium embassy hotel journal kingdom laboratory lab magazine monarchy
    municipality railway regime republic restaurant shop station studio supermarket syndicate
    tribunal

* ---- Animals
(N)(IS ANIMATE): animal creature beast pet mammal reptile insect bird fish dog puppy cat kitten
    horse pony mare stallion foal colt donkey mule cow bull calf ox pig piglet hog swine sheep lamb
    ram goat chicken hen rooster chick duck duckling goose turkey swan rabbit bunny hare mouse rat
    hamster squirrel chipmunk beaver otter badger skunk raccoon mole hedgehog porcupine bat fox wolf
    coyote bear panda lion tiger leopard cheetah panther jaguar elephant giraffe zebra camel llama
    deer moose elk antelope gazelle buffalo bison hippo hippopotamus rhino rhinoceros monkey ape
    gorilla chimp chimpanzee baboon kangaroo koala wombat platypus aardvark armadillo sloth whale
    dolphin porpoise seal walrus shark salmon trout cod tuna herring sardine eel goldfish octopus
    squid crab lobster shrimp oyster clam snail slug worm frog toad turtle tortoise snake cobra
    python lizard crocodile alligator dinosaur dragon unicorn monster eagle hawk falcon owl vulture
    crow raven sparrow robin pigeon dove parrot canary peacock penguin ostrich gull seagull heron
    stork pelican flamingo woodpecker swallow lark nightingale ant bee wasp hornet fly mosquito moth
    butterfly caterpillar beetle cockroach cricket grasshopper spider scorpion flea louse tick bug
    termite poodle terrier spaniel collie beagle hound bulldog cub ferret weasel boar mammoth larva
    bacterium organism predator rodent robot computer machine offspring albatross alpaca amoeba
    amphibian anaconda anteater aphid bass blackbird bluebird boa bobcat bumblebee buzzard canine
    carnivore carp catfish centipede chameleon chihuahua chinchilla cicada condor cougar crayfish
    cuckoo dachshund dalmatian dingo dodo dragonfly earthworm emu ewe fawn feline finch firefly
    flounder fowl gander gecko gerbil gibbon gnat gnu gopher greyhound grizzly grouse guinea_pig
    guppy halibut heifer herbivore hummingbird hyena iguana impala jackal jay jellyfish kingfisher
    kitty kiwi ladybug lemming lemur lioness locust lynx macaw mackerel maggot magpie mallard
    manatee marmot marsupial meerkat microbe mink minnow mite mockingbird mongoose mongrel mussel
    mustang mutt newt opossum orangutan orca oriole parakeet parasite partridge pheasant phoenix
    pike piranha pooch possum prawn primate puffin puma pup quail rattlesnake reindeer retriever
    salamander scallop seahorse sheepdog shrew sow stag starfish starling steed steer stingray
    swordfish tabby tadpole tarantula thrush tigress tomcat toucan viper vole wallaby warbler
    warthog wildcat wildebeest wolverine wren yak android cyborg griffin yeti serpent cock

* ---- A TIME noun can be an adverb (last week), and a UNIT measures (two feet tall).
(N)(IS TIME UNIT): second minute hour day night week month year decade century time moment while
    semester term season generation
(N)(IS TIME): morning afternoon evening weekend weekday summer winter spring autumn fall way instant
    period era occasion date birthday holiday vacation fortnight eve dawn midnight noon lunchtime
    millennium life lifetime quarter session
(N)(IS UNIT): inch foot yard mile meter metre kilometer kilometre centimeter millimeter acre ounce
    pound ton gram kilo kilogram liter litre gallon pint quart dollar cent penny euro buck degree
    percent point step block page lb kg km mph calorie volt watt byte bushel spoonful teaspoon
    tablespoon lap pace shilling franc yen rupee peso % share
(NPR)(IS TIME THING): Monday Tuesday Wednesday Thursday Friday Saturday Sunday Christmas Easter
    Halloween Thanksgiving
(NPR)(IS MONTH TIME THING): January February March April May June July August September October
    November December Jan. Feb. Aug. Sept. Oct. Nov. Dec.
(N)(MASS ALSO): time night day morning evening summer winter spring autumn fall noon midnight dawn
    dusk sunrise sunset school college church class bed court prison jail camp town work practice
    accident address admission aim alarm appeal approach arrangement arrival assembly assignment
    assumption atmosphere attack attitude auction background balance bargain basis blessing bond
    break breakdown budget burial campaign capital career catastrophe cause center centre chance
    change character charge circumstance claim climate code collection collision comment commission
    community complaint compromise concern concession conclusion condition conference configuration
    conjunction consequence constraint contract contribution council country coverage craft credit
    crisis currency cure debate decision declaration decrease default deficit demand demonstration
    departure deposit destiny dialect dialog diagnosis difference dimension disadvantage discount
    disturbance doctrine donation dress drill drive economy emergency environment essence estate
    excavation exhibition experiment explosion export extent fare fashion favor field figure film
    finish fit flow form format fortune function gain government grade grant ground guarantee
    harvest heart heritage hierarchy hypothesis image import incentive inclination increase
    injection inventory invitation issue kind landscape language launch law layout level license
    licence line load loss management manner margin market mass measure method mind mode mood motive
    movement need number object objection occurrence opinion option order organization origin
    outlook oversight pace paraphrase parody pattern payment performance phase pitch policy position
    posture presentation price procedure product profession profit program proportion prospect
    protocol purchase pursuit qualification range rank rate reaction recollection recommendation
    record reference reform refuge relation relationship remedy reply report reputation request
    reserve response result retreat return revolt reward riot ritual role routine rule salary sale
    scale schedule scheme season sequence session shift shipment shortage sign situation size sky
    society solution soul source spirit stance standard state statement stimulus stock structure
    style subject subscription subsidy surface surplus system talk target technique tendency test
    theme threat title tour track transaction transfer treatment trial type union upheaval utterance
    vacation value verse version view volume vote wage warning waste welcome cabbage onion potato
    pumpkin tomato cucumber melon peach lemon orange cherry strawberry pineapple olive egg lamb
    chicken turkey duck fish lobster crab shrimp squid octopus rabbit salmon tuna trout cable canvas
    chain cord cork rope slate tile thread lipstick gum rail sea sun moon shadow shade storm tide
    video internet email abbreviation accomplishment accord acknowledgment acquittal adhesive
    affliction allusion altitude annotation appraisal aptitude ascent aspiration atrocity aversion
    backlash bait bloom bulk closure clover commentary commotion compulsion connotation contraction
    copyright coral craving cuisine daybreak deadlock deficiency dependency depiction descent
    dictatorship dissection dogma dosage dressing ego endorsement eviction exemption exhaust
    eyesight fallacy fluctuation foil formality gel glare hallucination heartache heresy icing
    ignition imbalance imperfection inauguration inconsistency indictment infestation infusion
    inhibition innuendo insecticide intrusion irregularity jurisdiction kidnapping kindergarten
    latitude leverage liaison lineage linkage magnitude malfunction mania massage melodrama mesh
    metabolism methodology mileage mockery mutiny nationality nightfall overflow partition payroll
    peril pigment pilgrimage placement portrayal preschool pretense profanity progression pulp
    rapture rebuttal referral refutation reimbursement rental reprisal reproach residue resurrection
    reversal revival scarcity screening scripture seizure sensibility serum ellipsis inversion
    negation quantification passivization extraction deletion agreement tense aspect gender case
    person
* The number of these may be that of the noun after OF: A LOT OF PEOPLE ARE HERE.
(N)(IS QUANTITY): lot number couple bunch majority rest remainder percent half third quarter deal
    handful dozen hundred thousand million plenty variety pair fraction
(N)(IS PARTITIVE): lot plenty
(N)(MASS ONLY): plenty
* These stand with no determiner after a preposition: AT SCHOOL, BY TRAIN.
(N)(BARE): school college university church bed home town court prison jail hospital class sea camp
    car bus train plane boat bike bicycle taxi foot hand mail phone telephone accident mistake heart
    top board stage vacation holiday duty sale purpose fact example case person turn campus office
    market table deck track line average request demand schedule air land horseback television tape
    strike lorry truck ship ferry subway tram email fax post letter guard call trial fire display
    loan edge tour parole earth account rail shore page chapter level volume section gate platform
    base reply answer return advance general particular public private secret silence detail time
    order place charge need common front part addition comparison contrast connection response
    question doubt danger trouble love debt business progress practice principle theory style vain
    length sight view mind chance cash credit check cheque card radio internet video film paper
    floor night day breakfast lunch dinner supper tea scale size color colour shape name birth death
    marriage age end close year-end par hold issue odds stake risk term record work contract lease
    auction sample number height width depth weight price degree nature definition design law vote
    force agreement consent hindsight

* ---- Things that are not counted
(N)(MASS ONLY): advice information furniture luggage baggage equipment evidence homework housework
    knowledge news music money cash mail jewelry jewellery machinery software hardware traffic
    weather progress research fun luck happiness sadness anger courage patience honesty sincerity
    wisdom health wealth poverty peace safety violence laughter applause garbage trash rubbish junk
    litter clothing underwear scenery poetry literature fiction rice spaghetti pasta bread butter
    flour milk honey mustard ketchup vinegar gravy beef pork bacon mutton veal broccoli spinach
    asparagus celery lettuce garlic corn wheat barley hay straw grass mud dirt dust sand gravel clay
    cement concrete gold silver copper iron steel lead tin aluminum coal petrol gasoline oxygen
    hydrogen nitrogen carbon helium electricity sunshine sunlight moonlight daylight darkness
    lightning thunder snow ice steam smoke fog blood sweat saliva flesh wool cotton silk leather
    linen nylon rubber lumber timber chalk ink toothpaste shampoo mathematics math maths physics
    chemistry biology geology geography economics linguistics syntax semantics phonology phonetics
    morphology pragmatics psychology sociology anthropology astronomy algebra geometry calculus
    arithmetic politics ethics chess tennis golf soccer hockey rugby poker jazz karate yoga
    advertising agriculture assistance attention behavior behaviour boredom bravery chaos commerce
    confidence consciousness conduct corruption damage despair dignity disgust employment
    unemployment enjoyment entertainment enthusiasm fame feedback generosity gratitude greed grief
    guidance guilt harm hatred help hospitality humor humour hunger ignorance importance
    independence inflation innocence insurance integrity intelligence jealousy justice kindness
    laundry laziness leisure loneliness magic mankind humanity merchandise nature nonsense obedience
    parking permission pollution pride privacy produce prosperity publicity rain relief reluctance
    respect revenge shame shopping significance slang slavery sleep stuff stupidity thirst tourism
    training transport transportation trust warmth welfare wildlife willingness eagerness ability
    access cancer pneumonia flu influenza measles arthritis asthma insomnia tobacco alcohol cocaine
    heroin marijuana caffeine popcorn porridge oatmeal tofu sushi yogurt yoghurt cream dough syrup
    lemonade cider champagne vodka gin rum brandy sherry seafood cutlery pottery foliage moss ivy
    lava manure plaster wax grease glue foam scrutiny wrongdoing awareness capitalism socialism
    communism racism terrorism optimism pessimism curiosity creativity diligence endurance
    excitement amusement amazement astonishment ease fatigue gossip hygiene immigration literacy
    logic mercy moisture nutrition paperwork perfection prestige recognition resistance sanity
    secrecy solitude spite stamina strength supervision suspense teamwork validity vanity vigor
    vocabulary worth zeal headway heed English French Spanish Chinese Japanese Latin Dutch Swedish
    Portuguese Arabic Hebrew Hindi Korean Swahili Welsh Irish Polish Turkish Finnish Hungarian
    Icelandic Basque Navajo Sanskrit abandonment abstinence acclaim accountability accounting acne
    admittance adolescence adoration adrenaline adulthood adultery adversity aerobics affluence
    aggression agility agony alimony altruism aluminium ammonia ammunition amnesia anarchy anatomy
    anguish animosity anonymity anticipation antiquity apathy apoplexy apparel archaeology archery
    armor armour arrogance arson artillery artwork asbestos asphalt astrology athletics atheism
    attire authenticity autonomy availability aviation badminton bamboo bankruptcy baloney basil
    bedding bigotry bile bingo biochemistry blackmail bliss bloodshed booze botany bourbon bowling
    boxing brevity bribery brilliance broth brutality burlap calcium calligraphy camouflage camping
    candor carelessness carnage carpentry cashmere catering catnip caution caviar celibacy
    cellophane censorship chastity cheddar childcare chivalry chlorine cholera cholesterol
    choreography civility clarity cleanliness clutter coercion cognition coherence coleslaw
    collaboration colonialism combat commonsense compassion compensation competence complacency
    compliance composure compost comprehension computing concentration condescension confetti
    confidentiality confinement conformity congestion conservation conservatism consistency
    constipation contamination contempt contentment continuity contraband convenience corduroy
    correspondence counseling courtesy coverage cowardice craftsmanship credibility crockery
    cuneiform custard cycling cynicism dandruff debris decay deceit decency deception decor decorum
    defiance deforestation delinquency denim dentistry dependence deterioration dew dexterity
    diabetes diarrhea diesel digestion diplomacy disapproval disarmament disbelief discomfort
    discontent discretion discrimination disdain dishonesty dismay disobedience disregard disrespect
    dissatisfaction dissent distress distrust dominance doom drainage dread driftwood drizzle dung
    dynamite ecology ecstasy effectiveness elegance eloquence embarrassment embroidery empathy
    encouragement enlightenment enmity equilibrium equity espionage esteem etiquette euphoria
    evaporation excellence exhaustion expertise exploitation exposure extinction fairness
    faithfulness familiarity fanaticism farming fascination fascism fauna feminism fencing fertility
    fidelity firewood fitness flattery flexibility flora fluency fluff fodder folklore footage
    footwear foresight forestry forgiveness freight friendliness froth frustration fudge fuzz
    gambling gardening genetics genocide ginger glamour glee globalization gloom gluten goodness
    goodwill graffiti granite granola graphite gratification greatness grime grit gunpowder gusto
    gymnastics hail handwriting harassment hardship haste havoc haze healthcare hearsay heroism
    hiking hindsight homelessness homage housekeeping humidity humiliation humility hydraulics
    hypocrisy hysteria idealism idleness illiteracy immortality immunity impatience imperialism
    imprisonment inaction incense incompetence indifference indigestion indignation individuality
    industrialization inequality inertia infancy infidelity infinity inflammation infrastructure
    ingenuity insanity insecurity insolence instability insulation intimacy intimidation intolerance
    iodine irrigation isolation jargon jeopardy jest jogging journalism judo kerosene kinship lard
    lasagna latex lawlessness legislation lettering liberalism lighting limestone lingerie lint
    liquorice litigation livestock lodging longevity lore lunacy lust macaroni madness magma
    magnesium magnetism mahogany maintenance makeup malaria malice malnutrition manhood manpower
    margarine marketing marmalade masonry mastery materialism maturity mayhem mayonnaise meditation
    melancholy memorabilia mercury metaphysics meteorology methane midair mildew mirth mischief
    misconduct misery misinformation mistrust mobility moderation modesty molasses morale morality
    mortality mortar motherhood mourning mozzarella mucus mulch mush mythology nationalism nausea
    navigation neatness nectar needlework neglect negligence neon nepotism networking neuroscience
    neutrality nicotine nobility nostalgia notoriety nourishment nudity nursing nutmeg obesity
    objectivity oblivion obscurity opium oppression oregano originality overtime ozone padding
    paprika paralysis paranoia paraphernalia parchment parenthood parsley passivity patriotism
    patronage patter pedagogy penmanship perjury peroxide perseverance persecution persistence
    perspiration persuasion pesto petroleum philanthropy phlegm photography photosynthesis
    physiology piety piracy plagiarism plankton plasma platinum plumbing plutonium plywood poise
    polarity politeness pollen polyester popularity porcelain pornography postage posterity
    potassium precipitation precision prey printing probation productivity professionalism
    proficiency prominence propaganda propane propriety prowess proximity prudence psychiatry
    psycholinguistics puberty publishing punctuality purity quartz quicksand rabies radar
    radioactivity rainfall rapport ravioli realism reasoning recycling redemption rehabilitation
    reliability reliance remorse renown repentance repression resentment resilience restraint
    retaliation retribution reverence rhetoric rhubarb ridicule righteousness rigor romanticism
    rubble rudeness sabotage sailing salami salsa salvation sanitation sap sarcasm satin sauerkraut
    sawdust scaffolding schooling scorn scotch seaweed secularism segregation self-esteem
    selfishness seniority serenity servitude severity sewage sewing sexism shipping shrubbery
    sightseeing silverware skating skepticism skiing slander slaughter sleet slime sludge slush
    smallpox smog smoking sobriety sociolinguistics sodium softball solace solidarity soot
    sophistication soundness sovereignty soy spam spirituality spontaneity sportsmanship stability
    stardom starvation stationery stealth subsistence suede suffrage sulfur sunscreen superiority
    supremacy surfing surveillance symmetry tact tar taxation temperance tequila terrain thatch
    theology thrift thyme tinsel titanium tolerance topography tranquility transit transparency
    treachery treason trigonometry trivia tuberculosis tuition turbulence turf turmoil tweed
    twilight twine typing typology tyranny unease unhappiness unity unrest upholstery upkeep uranium
    urgency urine usefulness valor vandalism vanilla vapor vengeance venison venom ventilation
    vigilance vinyl virulence visibility vitality vogue volleyball vomit wallpaper warfare weaponry
    wellbeing whiteness wickedness willpower wiring witchcraft woodwork workmanship worship wrath
    wreckage wrestling zinc zoology grammaticality acceptability transitivity c-command binding
    raising passivization topicalization extraposition subjacency anaphora parsing Tagalog Danish
    Mandarin Cantonese Czech Persian Zulu Yiddish Esperanto Gaelic Thai Vietnamese malt kale wifi
    info animacy gapping sluicing reduplication suppletion backtracking constituency finiteness
    definiteness coreference scrambling
(N)(MASS ALSO): German Italian Russian Greek Norwegian

* ---- Things that may be counted or not
(N)(MASS ALSO): water wine beer ale coffee tea juice soda whisky whiskey liquor cocoa soup stew
    sauce salad cake pie pizza pudding candy chocolate sugar salt pepper spice cheese meat steak ham
    sausage chicken turkey lamb duck fish salmon tuna cod trout lobster shrimp egg fruit food cereal
    toast jam jelly oil fat cabbage onion potato tomato pumpkin squash melon curry dessert breakfast
    lunch dinner supper brunch paper wood glass stone rock metal plastic brick marble cloth fabric
    lace rope string thread wire tape paint soap powder gas fuel liquid acid poison medicine perfume
    soil earth land ground air fire light heat cold wind mist frost shade shadow space room hair
    skin bone muscle fur grain seed color colour sound noise silence speech language grammar meaning
    thought reason sense truth belief faith hope love hate fear joy pleasure pain sorrow desire
    passion emotion feeling affection admiration sympathy pity envy anxiety worry stress concern
    doubt suspicion interest surprise shock disappointment satisfaction comfort trouble difficulty
    danger risk harmony conflict war crime murder theft sin evil good virtue beauty charm talent
    skill experience education practice exercise work labor labour business trade industry profit
    income pay credit debt tax rent property value quality quantity size weight height length width
    depth speed distance volume pressure temperature energy power force control authority freedom
    liberty law order government democracy religion culture society history science art philosophy
    theory technology engineering architecture drama theater theatre opera film television TV radio
    sport football baseball basketball cricket dance life death birth age youth childhood marriage
    divorce friendship sex success failure victory defeat change growth development movement motion
    action activity effort use abuse waste care support protection security defense defence
    competition cooperation communication conversation discussion debate argument agreement
    disagreement criticism praise blame approval consent proof analysis description explanation
    instruction observation investigation inspection examination preparation production construction
    destruction creation invention discovery imagination memory vision sight taste smell touch
    appetite disease illness sickness injury infection fever surgery treatment therapy punishment
    discipline duty responsibility service charity aid opportunity chance choice fortune fate luxury
    fashion style character personality status rank class detail material matter substance content
    data contact influence effect demand supply travel flight company custom tradition habit
    ceremony mystery romance comedy tragedy satire irony prose verse text print email ambition
    pronunciation spelling punctuation translation interpretation ambiguity agreement tense aspect
    case gender structure coordination negation inflection intonation stress reference ellipsis
    recursion variation evolution revolution reform opposition protest rebellion torture arrest
    custody advantage benefit part place notice paradise heaven hell honor honour glory grace terror
    horror panic rage fury delight regret relaxation rest recreation play laughter wonder awe
    confusion certainty uncertainty possibility necessity reality existence absence presence
    appearance performance attendance understanding learning teaching reading writing thinking
    planning cooking singing dancing swimming fishing hunting painting drawing building housing
    funding spending suffering transmission distribution consumption expansion reduction improvement
    achievement investment management ownership leadership membership partnership citizenship
    scholarship judgment judgement opinion perception intuition inspiration motivation determination
    dedication devotion loyalty cruelty equality diversity complexity simplicity accuracy efficiency
    capacity gravity density frequency intensity momentum friction radiation erosion vegetation
    wilderness forest desert jungle pasture cover shelter storage carpet cardboard charcoal chili
    cinnamon coconut lemon lime mint oak pine ash rust detergent fertilizer lotion ointment paste
    polish starch varnish yarn velvet bronze brass crystal diamond ivory jade protein vitamin fiber
    fibre dye cologne aspirin penicillin red blue green yellow black white brown pink purple gray
    grey orange north south east west wit statistics ballet gear finance frenzy outrage bureaucracy
    calm mold mould royalty game town disaster enterprise residence inconvenience dislike excess
    abortion absorption abstraction acceleration acceptance accommodation accumulation acquisition
    adaptation addiction addition adjustment administration admission adoption adventure affiliation
    agitation allegiance alteration amusement analogy animation annoyance application appreciation
    apprehension approximation arbitration articulation assassination assault assessment
    assimilation association attachment attraction authorization automation baptism bark battle bias
    blasphemy blossom breath calculation cancellation captivity cauliflower cedar celebration
    certification challenge circulation citation civilization clarification classification clearance
    cloud coincidence collapse colonization combination combustion comment commitment comparison
    compilation completion complication composition compression compromise computation conception
    condemnation condensation confession confirmation confrontation conjecture connection conquest
    conscience consensus consideration consolation conspiracy consultation contemplation context
    contradiction contrast controversy convention conversion conviction correction correlation cost
    custard decline decoration deduction definition degradation delay deliberation delivery delusion
    demolition denial deportation depression deprivation derivation design desperation detection
    detention deviation dialogue dictation diet differentiation digression direction disability
    disappearance discharge disclosure discourse disguise disorder display disposal dispute
    disruption distinction distortion distraction diversion division documentation domination drink
    drought duplication duration eggplant election elevation elimination emigration emission
    emphasis enforcement engagement enrollment entry error escape establishment estimation
    evacuation evaluation evasion exaggeration exception exchange exclusion execution exertion exile
    expectation expenditure expense experimentation exploration expression extension extraction
    fabrication famine fantasy fault favor favour fertilization flame flavor flavour fluid focus
    folly forgery formation fragrance fraud fright fusion gain generalization generation gossip
    graduation habitat hazard hesitation homicide hostility identification identity ideology
    illumination illusion illustration imitation impact implementation implication imposition
    impulse inclusion indication induction indulgence inference inheritance initiative injustice
    innovation input inquiry insight installation instinct insult integration intent intention
    interaction interference interrogation interruption intervention intrigue introduction invasion
    involvement irritation justification kelp liability liberation limitation location lubricant
    manipulation manufacture mass measurement medication melody merit metaphor migration mineral
    misfortune misunderstanding modification monopoly mutation myth narration narrative need
    negotiation nerve nomination notation notification novelty nuance obligation obsession
    obstruction occupation odor offense offence omission operation organization orientation output
    paradox participation passage pastry payment penetration percussion permission perspective
    pesticide policy population position possession potential prayer precedent prediction preference
    pregnancy prejudice presentation preservation prevention principle priority privilege
    probability procedure process procrastination prohibition projection promise promotion prophecy
    proportion prosecution provision provocation publication purpose quiche quotation race range
    reaction realization reception recession reconciliation reconstruction recovery recruitment
    reflection refusal registration regulation rehearsal reinforcement rejection release relevance
    removal renewal renovation repair repetition replacement representation reproduction rescue
    resemblance reservation resignation resolution response restoration restriction retirement
    revelation revenue review revision rhyme rhythm ribbon ritual rivalry rotation routine ruin
    rumor rumour sacrifice saturation scandal scent scope sculpture selection sensation sensitivity
    sentiment separation settlement shampoo shape similarity simulation song specialization
    speculation spirit stimulation strain strategy struggle study submission substitution subtlety
    succession suggestion suicide superstition supervision surrender survival suspension symbolism
    synthesis temper temptation tension territory testimony texture thunder tissue tone topsoil
    transformation transition trauma treasure trial triumph underbrush unification usage utility
    vaccination variety verification vice violation vocabulary voice volition weakness withdrawal
    zucchini parking shopping training testing editing filing mining advertising banking gardening
    baking cleaning washing ironing knitting acting bullying gambling voting warming hold goodbye
    hello charge inversion iteration apposition etymology subcategorization complementation
    cliticization nominalization

* ---- Things that are counted
(N): accent accident account accusation ache acorn acquisition act ad adaptation addition address
    adjective adjunct adjustment admission adventure adverb advertisement affair affix agenda aim
    aircraft airplane aeroplane airport aisle alarm album alibi allegation alley alliance allowance
    almond alphabet altar alternative ambulance amendment amount analogy anchor anecdote angle ankle
    anniversary announcement answer antecedent antenna anthem anthology antique apartment apology
    apparatus appeal appendix apple appliance application appointment approach apricot apron
    aquarium arch archive area arena arm armchair arrangement arrival arrow artery article artifact
    ashtray assault assembly assertion assessment asset assignment assumption asteroid atlas
    atmosphere atom attack attempt attic attitude attraction auction auditorium autobiography
    autograph automobile auxiliary avalanche avenue avocado award ax axe axis back background
    backpack backyard badge bag bagel bakery balance balcony ball ballad ballet balloon ballot ban
    banana bandage banjo banner banquet bar barbecue bargain barge bark barn barrel barrier base
    basement basin basis basket bath bathroom bathtub battery battle bay beach bead beak beam bean
    beard beat bed bedroom beet beginning bell belly belt bench berry bet beverage bible
    bibliography bicycle bid bike bill billboard bin biography biscuit bit bite blackboard blade
    blanket blast blaze blender blessing blister blizzard blossom blouse blow blueberry blueprint
    blunder boat body boiler bolt bomb bond bonfire bonnet bonus book bookcase booklet
    bookshelf/bookshelves bookshop bookstore boot booth border bottle bottom bough boulder boundary
    bouquet boutique bow bowl box bracelet bracket brain brake branch brand break breakdown breast
    breath breeze bribe bridge briefcase brochure brook broom brownie bruise brush bubble bucket
    buckle bud budget bulb bulldozer bullet bulletin bump bun bundle bungalow burden bureau burger
    burglary burial burrito burrow bus bush button cab cabin cabinet cable cactus cafe cafeteria
    cage calculation calculator calendar call camera camp campaign campus can canal candle cane
    cannon canoe canvas canyon cap cape capital capsule caption car caravan card career cargo
    carnival carriage carrot cart carton cartoon cartridge casino casket casserole cassette castle
    catalog catalogue catastrophe category cathedral cauldron cause cave cavern ceiling celebration
    cell cellar cello cemetery center centre certificate chain chainsaw chair challenge chamber
    championship chandelier channel chapel chapter characteristic charge chariot chart chase chat
    check cheek chemical cheque cherry chest chestnut chimney chin chip chisel chord chore chorus
    chunk cigar cigarette cinema circle circuit circumstance circus citation claim clarinet
    classroom clause claw clearing cliff climate climax clinic clip clitic cloak clock closet cloud
    clue cluster coast coat cocktail code coffin coin coincidence collar collection collision colony
    column comb combination comet comic comma command comment commercial commitment commodity
    comparison compartment compass complaint complement complementizer complication compliment
    component composition compound compromise concept conception concert concerto concession
    conclusion condition cone conference confession configuration confrontation conjecture conjunct
    conjunction connection conquest conscience consequence consideration consonant conspiracy
    constellation constituent constitution constraint container contest context continent contract
    contradiction contrast contribution controversy convention conviction cookbook cooker cookie
    copy cord core cork corkscrew corner corpse corpus correction corridor cost costume cot cottage
    couch cough counter counterexample countryside county coup coupon course courtroom courtyard
    crack cracker cradle craft crane crash crate crater crayon creek crib crisis criterion critique
    crop cross crossing crown cruise crumb crust crutch cry cube cucumber cue cup cupboard cupcake
    curb cure curl currency current curriculum curse curtain curve cushion cut cycle cylinder dagger
    dairy daisy dam dart database datum deadline decision deck declaration decline decoration
    decrease decree deed defect deficit definition delay delivery demonstration den denial dent
    departure deposit depression derivation design desk destination destiny determiner device
    diagnosis diagram dial dialect dialog dialogue diaper diary dictionary diet difference dilemma
    dime dimension diploma direction directory disadvantage disaster disc discount discourse dish
    dishwasher disk display dispute dissertation distinction district disturbance ditch dock
    doctrine document documentary doll domain dome domino donation donut door doorbell doorstep
    doorway dormitory dose dot doughnut draft drain drawer dream dress dresser drill drink drive
    driveway drop drought drug drum dryer duel duet dump dumpling dune dungeon dwelling dynasty ear
    earring earthquake easel echo eclipse economy edge edition editorial elbow election element
    elevator embassy emergency emphasis empire encounter encyclopedia end ending engagement engine
    entity entrance entry envelope environment epic epidemic episode epoch equation eraser errand
    error eruption escalator escape essay essence estate estimate evaluation event exam example
    excavation exception excerpt exchange excursion excuse execution exhibit exhibition exit
    expectation expedition expense experiment exploration explosion export expression extension
    extent eye eyebrow eyelash eyelid fable face facility fact factor fad fair fairway fake
    falsehood famine fantasy fare farm farmhouse faucet fault favor favorite favour favourite fax
    feast feat feather feature fee fence fern ferry festival feud fiddle field fig fight figure file
    finding fine finger fingernail fingerprint fireplace firework fist fit flag flake flame flash
    flashlight flask flat flavor flavour flaw fleet flock flood floor flow flower flute focus folder
    folly font footprint footstep forecast forehead forgery fork form format formation formula fort
    fortress forum fossil fountain fracture fragment fragrance frame framework fraud freeway freezer
    fridge fright front frontier fry function fund funeral fungus funnel furnace fuse fuss future
    gadget gain galaxy gale gallery game gap garage garden garment gate gathering gaze gear gem gene
    generalization generator genre genus germ gerund gesture gift glacier glance glimpse globe glove
    glow goal goblet gorge gown grade grant grape grapefruit graph grave graveyard greenhouse
    greeting grenade grievance grill grin grip groan grocery groove grove grudge guarantee guess
    guideline guitar gulf gum gun gust gutter gym gymnasium haircut hall hallway halt hamburger
    hamlet hammer hammock hand handbag handbook handkerchief handle handout handshake hanger harbor
    harbour harp harvest hat hatchet haystack hazard head headache heading headlight headline heap
    hearing heart hearth heater hedge heel helicopter helmet hem herb herd heritage hierarchy
    highway hike hill hillside hinge hint hip hit hive hoax hobby hoe hole home homeland hometown
    honeymoon hood hoof hook hoop horizon horn hose hostel hotdog hotel house household hug hull
    hunch hunt hurdle hurricane hurry hut hymn hypothesis iceberg icicle icon idea ideal identity
    ideology idiom idol illusion illustration image imitation impact implication import impression
    impulse incentive incident inclination increase index indication inference infinitive ingredient
    inheritance initiative injection inn innovation input inquiry inscription insight installation
    instance instinct instrument insult intention interaction interior internet interruption
    intersection interval intervention interview introduction invasion inventory invitation invoice
    island isle issue item itinerary jacket jar jaw jeep jersey jet jewel jigsaw job joint joke
    journal journey jug jump jumper junction keg kennel kernel kettle key keyboard keyhole kick
    kidney killing kiln kilt kind kingdom kiosk kiss kit kitchen kite knapsack knee knife knob knock
    knot knuckle lab label laboratory labyrinth lack ladder ladle lagoon lair lake lamp landing
    landmark landscape lane lantern lap laptop laser lasso latch laugh launch lawn lawsuit layer
    layout leaf leaflet leak leap lease leash lecture ledge leek leg legacy legend lemma lens lesson
    letter level lever lexicon licence license lid lie lifestyle lifetime lift lighter lighthouse
    lily limb limerick limit limitation limousine line link lip lipstick list liver load loaf loan
    lobby location lock locker locomotive lodge loft log lollipop look loom loop lorry loss lottery
    lounge lullaby lump lung lyric magazine magnet mailbox mall mallet mandate mango manner manor
    mansion mantel manual manuscript map maple marathon march margin mark marker market marsh
    marshmallow martini mask mass massacre mast masterpiece mat match matrix mattress maze meadow
    meal means measure measurement meatball mechanism medal medium meeting melody memo memoir
    memorandum memorial menu merger merit mess message metaphor meteor method microphone microscope
    microwave middle midterm migration milestone mill mind mine mineral miracle mirror misfortune
    mishap missile mission mistake misunderstanding mitten mix mixer mixture moat modal mode
    modification modifier module molecule monastery monitor monologue monopoly monument mood moon
    moor mop moral morpheme mortgage mosaic mosque motel motive motor motorbike motorcycle motorway
    motto mound mountain moustache mouth move movie mower muffin mug mural mushroom musical mustache
    mutation myth nail name nap napkin narrative neck necklace necktie need needle negotiation
    neighborhood neighbourhood nerve nest net neurosis newsletter nickel nickname nightclub
    nightmare nod node nomination noodle norm nose nostril note notebook notion noun novel nozzle
    nucleus nuisance nursery nut oar oasis oath obituary object objection objective obligation oboe
    obsession obstacle occupation occurrence ocean ode odor odour offence offense offer olive omelet
    omelette omen omission opening operation option orbit orchard orchid ordeal organ origin
    original ornament orphanage outbreak outcome outfit outing outlet outline outlook output oven
    overcoat oversight pace pack package packet pact pad paddle paddock padlock pail paintbrush
    palace palm pamphlet pan pancake pane pantry parable parachute parade paradigm paradox paragraph
    parameter paraphrase parcel parenthesis parish park parlor parody parse parser participle
    particle pass passage passive passport password past pastime pastry patch patent path patio
    patrol pattern pause pavement pavilion paw paycheck payment pea peach peak peanut pear pearl
    pebble pedal peel peg pen penalty pencil pendant pendulum peninsula pension percentage permit
    perspective petal petition pharmacy phase phenomenon phone phoneme photo photocopy photograph
    phrase piano pickle picnic picture piece pier pile pill pillar pillow pin pineapple pipe
    pipeline pistol pit pitch plague plain plan plane planet plank plant plantation plaque plate
    plateau platform platter playground plaza plea pledge plight plot plough plow plug plum plural
    pocket pod podium poem pole policy poll pond pool poppy porch port portfolio portion portrait
    position possession post postcard poster posture pot potion pouch prairie prank prayer
    precaution precedent predicament predicate prediction preface preference prefix pregnancy
    prejudice premise preposition prescription present presentation presidency pretzel preview price
    principle printer priority prison privilege prize probability probe problem procedure process
    procession proclamation product profession profile program programme project projection
    projector promise promotion pronoun propeller prophecy proportion proposal proposition prospect
    protocol proverb province provision pub publication puddle pulley pulpit pulse pump pun punch
    puppet purchase purpose purse pursuit push puzzle pyramid qualification quantifier quarrel
    quarry query quest question questionnaire queue quilt quiz quota quotation quote race rack
    racket radiator radish radius raft rag raid rail railing railroad railway rainbow raincoat raise
    raisin rake rally ramp ranch range ransom rash raspberry rate rating ratio ravine ray razor
    reaction realization realm rear receipt receiver reception recess recession recipe recital
    recollection recommendation record recorder recording recovery rectangle reed reef reel
    referendum reflection reflexive refrigerator refuge refund refusal regime regiment region
    register regulation rehearsal reign rein rejection relation relationship release relic remark
    remedy reminder removal rendition repair repetition replacement replica reply report
    representation reproduction republic reputation request requirement rescue resemblance
    reservation reserve reservoir residence resignation resolution resort resource response
    restaurant restriction result resume retirement retreat return reunion revelation revenue review
    revision revolt revolver reward rhyme rhythm rib ribbon riddle ride ridge rifle right rim ring
    rink riot ripple rise rite ritual rivalry river riverbank road roadside roar roast robbery robe
    rocket rod role roll roof root rose rotation round route routine row rug ruin rule ruling rumor
    rumour run rung runway rush sack sacrifice saddle safe saga sail sailboat salary sale salon
    saloon salute sample sanction sanctuary sandal sandbox sandwich sapling satchel satellite
    saucepan saucer sauna saw saxophone saying scale scalp scalpel scandal scar scarecrow scarf
    scenario scene scent schedule scheme scooter scope score scrap scratch scream screen screw
    screwdriver script scroll sculpture sea seam search seashore seat secret sect section sector
    segment selection self seminar sensation sentence sentiment sequel sequence serial series sermon
    server session set setback setting settlement sewer shack shaft shake shape share shawl shed
    sheet shelf shell shield shift shin ship shipment shipwreck shirt shoe shoelace shooting shop
    shore shortage shortcut shot shotgun shoulder shout shovel show shower shrine shrub shutter
    shuttle sickle sidewalk siege sieve sigh sign signal signature sill silo similarity sink sip
    siren site situation skate skateboard skeleton sketch ski skillet skirt skull sky skyscraper
    slab slap slate sled sledge sleeve sleigh slice slide slip slipper slogan slope slot slum smile
    snack snapshot sneaker sneeze snooze snowball snowflake snowman snowstorm sock socket sofa solo
    solution sonata song sonnet sort soul source souvenir spa spacecraft spaceship spade spark
    spatula spear species specifier specimen spectacle spectrum speculation spell sphere spike spine
    spiral spire spirit splash splinter sponge spool spoon spot spray sprinkler squad square stable
    stack stadium stage stain stair staircase stairway stake stalk stall stamp stance stand standard
    stanza staple stapler start statement station statistic statue statute stay steeple stem stereo
    stereotype stick sticker stimulus sting stitch stock stocking stomach stool stop storey storm
    story stove strain strand strap strategy stratum strawberry streak stream street stretch
    stretcher strike strip stripe stroke stroll stroller struggle studio study stump stunt subject
    submarine submission subscription subsidy substitute suburb subway suffix suggestion suicide
    suit suitcase suite sum summary summit sun sunflower supermarket supplement surface surge
    surname surplus survey survival swamp swarm sweater sweatshirt sweet swim swing switch sword
    syllable syllabus symbol symphony symposium symptom synagogue syndrome synonym synopsis
    synthesis syringe system tab table tablecloth tablet tack taco tactic tag tail tale talk
    tangerine tank tanker tantrum tap tapestry target tariff tart task tattoo tavern taxi teacup
    teapot tear teaspoon tablespoon technique telegram telephone telescope temper temple temptation
    tendency tension tent terminal terrace territory test testament testimony textbook texture theme
    theorem thermometer thermostat thesis thicket thigh thimble thing thorn threat threshold thrill
    thriller throat throne thumb thunderstorm ticket tide tie tile timetable tip tire tissue title
    toaster toe toenail toilet token toll tomb tombstone tone tongue tool toolbox tooth toothache
    toothbrush toothpick top topic torch tornado torpedo torrent total tour tournament towel tower
    toy trace track tract tractor trail trailer train trait tram trampoline transaction transcript
    transfer transformation transition trap tray treasure treasury treat treatise treaty tree trek
    tremor trench trend trial triangle tribunal tribute trick tricycle trifle trigger trilogy trio
    trip tripod triumph trolley trombone trophy trough trowel truce truck trumpet trunk try tub tuba
    tube tulip tumor tune tunic tunnel turban turn turnip tusk tutorial tuxedo twig twist type
    typewriter typo tyre ulcer umbrella uniform unit universe upheaval uprising urge urn usage
    utensil utility utterance vacancy vaccine vacuum valley valve van variable variant vase vat
    vault vegetable vehicle veil vein venture venue veranda verb verdict version vertebra vertex
    vessel vest veto vice vicinity video view viewpoint villa vine vineyard viola violation violet
    violin virus visa visit voice volcano volley vote voucher vow vowel voyage wafer waffle wage
    wager wagon waist wait walk wall wallet walnut waltz wand ward wardrobe warehouse warning
    warrant warranty wart washer wastebasket watch waterfall watermelon wave weakness weapon web
    website wedding wedge weed welcome well wharf wheel wheelbarrow wheelchair whim whip whisker
    whisper whistle whole wick wig will willow win windmill window windowsill windshield wing wink
    wish word workbench workbook workplace workshop worksheet wound wrapper wreath wreck wrench
    wrinkle wrist wristwatch yacht yam yarn yawn yell yoke yolk zipper zone zoo alga one other bitch
    cinch chore inside outside abbey abbreviation abdomen abode abyss accessory accolade
    accomplishment accord accordion ace acknowledgment acquittal acronym adage adapter addendum
    adhesive aerial affidavit affliction aftermath afterthought ailment airbag airfield airship
    airstrip alcove alias allergy allotment alloy allusion almanac altitude ambush amenity
    amphitheater amplifier amulet anagram anaphor annex annotation anomaly anthill antibiotic
    antidote antler antonym anvil aperture apex aphorism apostrophe app apparition appendage
    appetizer appraisal aptitude aqueduct arcade archetype archipelago archway aria ark armada
    armpit aroma array arsenal artefact artichoke ascent aspiration assortment atrocity attribute
    audit audition aura autopsy aversion awning axiom axle backbone backdrop backlash backlog
    backseat bagpipe baguette bait bale ballpark ballroom bandana bang bangle banister bankroll barb
    barometer barracks barricade baseline bassoon batch bathrobe baton bayonet bazaar beacon beaker
    beanbag bedpost bedside bedspread bedtime beehive beep belfry bellow benchmark bend beret berth
    bestseller best-seller bib bikini billfold binder biopsy birch birdcage birdhouse birthmark
    birthplace bistro blackberry blackjack blackout bladder blazer blemish blimp blindfold blink
    blip blob blockade blockbuster blog bloom blot bluff blur blurb blush boardroom boardwalk boast
    boathouse bodice bog bombshell bonanza bookend booking bookmark boom boomerang boost booster
    borough bosom bottleneck boulevard bounce bounty bout boxcar boycott bra brace braid brainstorm
    bramble brawl breach breadcrumb breakthrough breakup breed brew brewery briefing brim brink
    bristle broadcast brooch broomstick brothel brunt buffer buffet buggy bugle bulge bulk bullhorn
    bumper bunk bunker buoy burner burp burst bushel bust buttock buttonhole buzz buzzer bypass
    byproduct byte cache cadence calamity caliber calorie camcorder campfire campground campsite
    candlestick canister cannonball canopy cantaloupe canteen capitol caramel carafe carbohydrate
    carcass cardigan caress caricature carnation carol carousel carport cartwheel carving cascade
    cashew cask casualty catacomb catalyst catapult catch causeway cavity ceasefire cellphone census
    centerpiece chalet chalice chalkboard chant chaplet charade charter chasm chassis chateau
    checkbook checklist checkpoint checkup cheer cheeseburger cheesecake chessboard chickpea chill
    chime chopper chopstick chromosome chronicle chuckle churchyard chute cipher citadel clamp clap
    clash clasp classic cleaver cleft cliche click climb clipboard clipping clog clone closure clot
    clothesline clove clover clubhouse clump clutch coaster coastline cobblestone cobweb cockpit
    cocoon codex cog coil colander collage colon commentary commotion commune commute compendium
    compressor compulsion conch concoction condiment condo condominium conduit connotation console
    contaminant continuum contour contraction contraption convertible convoy cooler coop copier
    copula copyright coral cornerstone cornfield corollary corsage corset cosmetic cosmos countdown
    countertop courthouse cove covenant covering crackdown crag cramp cranberry crank craving craze
    creak crease credential creed crepe crescent crest crevice crisp croissant crossbow crosswalk
    crossword crowbar crucifix crunch crusade crush crypt cubicle cuff cuisine cult cupful curfew
    cursor cutlet cutting cyclone cymbal cypress daffodil dandelion dash dashboard daybreak daydream
    deadlock dearth debacle debut decal decanter decoy deduction default deficiency delicacy deli
    delta deluge demise demo dependency depiction depot derby descent detector deterrent detour
    diameter diatribe dichotomy dictatorship digit dike dimple dinghy dip diphthong directive dirge
    disclaimer disco discrepancy dishcloth diskette dispatch dispenser disposition dissection
    distillery dive divide dividend docket doghouse dogma doily doodle doorknob doormat dorm dosage
    dossier downfall download downpour downside downturn dowry drape drawback drawbridge dressing
    drift drip drone droplet drugstore drumstick duct duffel dugout dumbbell dumpster duplex
    duplicate duvet dynamo earlobe earplug earthwork eatery eave ecosystem edict edifice effigy
    eggshell ego electrode electron elegy elixir ellipse elm e-mail embankment embargo ember emblem
    embrace embryo emerald enclave enclosure encore endeavor endorsement endowment engraving enigma
    enquiry entree enzyme epilogue epiphany epitaph epithet equator equinox equivalent escapade
    escort espresso estuary etching eulogy euphemism eviction exemption exhaust exodus expanse
    expletive exploit explosive expressway extract extreme eyeball eyesight facade facet facsimile
    fairground fairytale fallacy fanfare fang farce farewell farmyard fastener fathom fedora feeder
    fender fetish fetus fiasco fib fiesta figment figurine filament filet fillet filling filter fin
    finale fingertip finish fir firearm fireball firecracker firehouse fireside fishbowl fissure fix
    fixture fjord flagpole flair flank flannel flap flare flashback flick flicker flier flip flipper
    float floodlight floorboard flop flowerbed flowerpot fluctuation fluke flurry flyer flywheel
    foible foil fold follicle foothill foothold footing footnote footpath footstool foray forearm
    forefinger forefront foreground foreword forge forklift formality foundry foxhole foyer
    franchise freckle freighter fresco frigate frill fringe frisbee frock frond frown fume funk
    furlong furrow fuselage gable gaffe gag gait gala galleon galley gallop gallows gambit gamble
    gangway garland garnish garret garrison garter gash gasket gasp gauge gauntlet gavel gazebo
    gazette gel gemstone genome geranium getaway geyser ghetto giggle gill gimmick girder girdle
    gist gizmo glade gland glare gleam glen glide glider glimmer glitch glossary gloss goatee
    godsend gondola gong gourd grail granary grandstand grapevine graphic grasp grassland grate
    grater gravestone grid griddle grimace grinder grotto growl grunt guardrail guesthouse guidebook
    guild guillotine guise gully gulp gumdrop gunshot gut hailstone hairbrush hairdo hairpin
    hairstyle hallmark hallucination halo hamper handcuff handgun handicap handlebar handrail
    handset hangar hangover hardback harmonica harness harpoon harpsichord hassle hatch hatchback
    haul haunt haven hayloft hazelnut headband headboard headdress headrest headset headstone hearse
    heartache heartbeat heath heirloom heist helix helm helping hemisphere heresy hexagon heyday
    hiatus hiccup hide hideout highland highlight highchair hilltop hilt hindrance hiss hitch hoard
    holder holding holdup hologram holster homecoming homepage homestead homonym honeycomb hop
    hormone horoscope horseshoe hotline hourglass houseboat houseplant hovel howl hub hubcap huddle
    hue hum hump hunk husk hutch hyacinth hybrid hydrant hyphen icebox icing igloo ignition
    imbalance impasse impediment imperative imperfection implant implement imprint inauguration
    incantation incarnation incision incline inconsistency increment incubator indictment indicator
    indignity indiscretion inferno infestation infirmary influx infomercial infraction infusion
    ingot inhibition injunction inkling inlet inning innuendo inquest insecticide insert insignia
    insinuation installment insurrection intake integer intercom interface interjection interlude
    intermission interstate intestine intrusion invective ion iPod iris irregularity isotope isthmus
    itch jab jack jackpot jalopy javelin jawbone jellybean jetty jig jingle jog jolt jot jukebox
    jumble jumpsuit juncture junkyard jurisdiction kayak kazoo kebab keel keepsake keychain keynote
    keypad keystone keyword kickoff kidnapping kimono kindergarten kink kitchenette knack kneecap
    knickknack knoll knockout lag lament lamppost lampshade lance landfill landslide lapel lapse
    larder larynx lash latitude latte lattice launderette laundromat laurel lavatory lawnmower
    layoff leaning lectern ledger legion legume lentil lesion letdown letterbox levee levy lexeme
    liaison libretto lick lifeboat lifeline lifespan ligament lightbulb likeness liking lilac limo
    limp linden lineage liner lineup lining linkage lisp listing litany lithograph livelihood lobe
    locale locality locket loophole lotus loudspeaker lounger lozenge lull lunchbox luncheon lunge
    lure lute lyre macaroon mace machete madrigal magnitude magnolia mainframe mainland mainstream
    makeover malady malfunction mandolin mandrake mane maneuver manger manhole mania manicure
    manifestation manifesto mannequin mannerism mantelpiece mantle mantra margarita marigold marina
    marinade marionette marketplace marking marquee marvel mascot massage matchbox matinee mausoleum
    maxim maximum meatloaf medallion median medley megaphone melodrama meltdown membrane memento
    menace menagerie mentality mention meringue mesa mesh metabolism meteorite methodology metro
    metronome metropolis microchip microcosm midpoint midst migraine mileage milkshake millennium
    minaret mindset minefield miniature minibus minimum miniskirt minivan mirage misconception
    misdemeanor misprint miss mitt moan moccasin mockery modem molar monarchy monogram monograph
    monolith monorail monsoon montage moped morgue morsel mortuary motif motorboat motorcade mount
    mousetrap mouthful mouthpiece muddle muffler multitude munition murmur muse musket mutiny muzzle
    nape narcotic nationality nebula neckline nectarine negative neologism nettle neuron neutron
    newscast newsroom newsstand nib nibble niche nick nightcap nightfall nightgown nightstand nook
    noose notch notepad novella nudge nugget numeral nutrient nutshell obelisk observatory octagon
    octave oddity odyssey offering offshoot onset onslaught opal opener operetta oracle oration
    ordinance organelle ottoman outburst outcry outhouse outpost outset oval ovation overdose
    overflow overhaul overpass overture overview oxide pacemaker pacifier pageant pager pagoda
    painkiller palate palette pallet panacea panorama pansy papaya paperback paperclip paperweight
    papyrus paragon parallel parapet parasol parkway parka parlour parole parsnip partition
    passageway passcode pasture pat patty pawn pawnshop payday payoff payroll pecan peck peculiarity
    pedestal pedigree peek peephole pellet pelt pelvis pennant pentagon penthouse peony peppermint
    peril perimeter periodical periphery periscope perk permutation persona pest pestle petticoat
    petunia pew phantom pharynx phobia phonograph photon phrasebook physique piazza pick pickax
    picket pickup piggybank pigment pigpen pigsty pigtail pilgrimage pillowcase pimple pinch
    pinecone pinnacle pinwheel pistachio piston pitchfork pitfall pivot pixel pizzeria placard
    placebo placement plait planetarium planter playbook playhouse playlist playoff playpen playroom
    plaything pleat plethora ploy plume plunge plunger pocketbook podcast pointer poke polka
    pollutant polygon polynomial pomegranate poncho pontoon popsicle pore portal porthole portico
    portrayal pose posting postscript posy pothole poultice practicality preamble precinct precipice
    precondition precursor predisposition premiere premium premonition prerequisite prerogative
    preschool preserve pretense pretext prick primer primrose printout prism prod profanity
    prognosis progression projectile prologue promenade prompt prong prop propensity prospectus
    proton prototype protractor proviso prow proxy prune psalm pseudonym psyche puck puff pull
    pullover pulp punchline puncture purr putt quadrant quagmire quake qualm quandary quill quip
    quirk quiver quorum racetrack racquet raffle rafter rampage rampart rant rap rapture rarity
    rationale ration rattle readership realty ream rebate rebound rebuke rebuttal recap receptacle
    receptor recitation recliner recount rectory redwood referent referral refill refinery reflex
    refrain refutation regatta regimen registry reimbursement relapse relay remake remnant
    renaissance rendezvous rental repertoire replay repository reprieve reprimand reprint reprisal
    reproach rerun residue respite restroom resurgence resurrection retina retort reversal reverse
    revival rickshaw rift rig rind rinse rip riser rivet roadblock roadway rocker rodeo roller
    rooftop roost rosary rosebud rosebush roster rotunda roundabout rout rowboat rub ruby rucksack
    rudder ruffle rumble rundown rune rupture ruse rut saber sachet sacrament safari safeguard
    salutation salvo sampler sandbag sandcastle sandstorm sapphire sari sash sawmill scab scabbard
    scaffold scam scan scanner scarcity scare scepter schism schoolhouse schoolroom schoolyard
    schooner scolding scone scoop scoreboard scourge scowl scramble scrapbook screech screening
    screenplay scribble scrimmage scripture scrub scuffle scythe seaport searchlight seashell
    seaside seatbelt sedan sedative seedling seesaw seizure semicircle semicolon seminary
    sensibility sensor serenade serpent serum serve serving setup shackle shaker shanty shard shave
    sheaf sheath shimmer shingle shipyard shiver shoal shoebox shootout shoreline shortcoming
    shortfall shove showcase showdown showing showroom shred shriek shroud shrug shudder shuffle
    shutdown sideboard sideline sighting signpost silhouette simile sinew sinus sitcom sitting skein
    sketchbook skewer skid skirmish skit skylight skyline slam slant slash slat sledgehammer
    slingshot slit sliver slump slur smack smear smirk smock smokestack smoothie smudge snag snap
    snare snarl sneer sniff snippet snore snorkel snort snout snowdrift snowfall snowmobile snowplow
    snowshoe sob sole solvent sombrero soundtrack souffle soybean span spanner spasm spat speck
    spectre speedboat speedometer spiderweb spill spin spindle spleen splint split spoke spoof
    spoonful spore spotlight spout sprain spread spreadsheet spree sprig sprint sprout spruce spur
    spurt squabble squall squeak squeal squeeze stab stairwell stalactite stalemate stammer stampede
    standoff standpoint standstill stare starship startup stash statuette stature steamboat steamer
    steamship stench stencil stepladder steppe stethoscope stigma stimulant stink stint stipend
    stipulation stirrup stockade stockpile stopover stopper stopwatch storefront storehouse
    storeroom storybook storyline straitjacket strait streetcar streetlight stride stronghold strut
    stub stud stupor stutter sty stylus subclass subcommittee subdivision subgroup subplot subpoena
    subset subsidiary subtitle subtree sulk summons sunbeam sunburn sundae sundial sunroof suntan
    superlative supernova superpower supposition surcharge surfboard swab swallow swap swatch
    sweatband sweep swell swimsuit swipe swirl switchboard swoop sycamore syllogism synapse
    synthesizer tableau tabletop tabloid taboo tackle taillight takeoff takeover talisman tally
    talon tambourine tandem tangent tangle tango tarp tassel taunt taxicab taxonomy teardrop tee
    telegraph temperament tempest template tempo tendon tenement tenet tentacle tenure terrarium
    testimonial tether thaw thesaurus thistle thong thoroughfare throb throng throttle throw thrust
    thud thumbtack thump thunderbolt tiara tickle tidbit tier tightrope tilt timeline timepiece
    timer tin tinge tint tirade toadstool toboggan toffee toga tollbooth tomahawk tome tonic tonsil
    toolkit topping torso tortilla toss tote totem touchdown toupee tourniquet township toxin
    trademark tradeoff trajectory trance tranquilizer transcription transistor transmitter
    transplant trapdoor trapeze trashcan travesty trawler tread treadmill treehouse treetop trellis
    trespass tress tributary trickle trident trimester trinket trot trove truffle truism tuft tug
    tugboat tumble tumbler tureen turbine turnout turnover turnpike turnstile turntable turret
    turtleneck tutu twang tweak tweet twinge twinkle twirl twitch typeface typhoon udder ukulele
    ultimatum undercurrent underpass undershirt undertaking undertone underworld undoing unicycle
    upbringing update upgrade uproar upshot upside upturn utopia valentine vanguard vantage veneer
    vendetta vent verge vestibule vestige viaduct vial vibe vibration vicarage videotape vigil
    vignette visor vista vocation void volt vortex wad wail waistcoat waiver wake walkway warhead
    warship washbasin washcloth washroom wasteland watchtower watercolor waterfront watershed
    waterway watt weave webcam webpage wetland whack wheeze whiff whimper whine whirl whirlpool
    whirlwind whisk whiteboard wicket widget wigwam wildfire wildflower winch windfall windowpane
    windpipe windscreen winery wingspan wiper wishbone wisp wok woodland woodpile woodshed wording
    workday workload workout workroom workstation worldview wrap wristband writ xylophone yardstick
    yearbook yearning yelp yield zenith zeppelin zigzag zip push-up T-shirt t-shirt x-ray CD DVD PhD
    UFO hold wash checking complex arc adverbial appositive backslash complementiser diacritic
    exclamative headword homograph homophone possessive processor reciprocal partitive subjunctive
    treebank allomorph allophone demonstrative intransitive transitive nominative accusative
    genitive dative interrogative comparative constant opposite extra smartphone kumquat rutabaga
    anchovy coke grammar

* ---- What nouns take after them
(N)(IS CONTENT ABSTRACT): fact idea belief claim rumor rumour report news story suggestion proposal
    theory hypothesis assumption conclusion evidence proof possibility probability chance hope fear
    feeling impression notion thought view opinion knowledge realization discovery announcement
    statement assertion allegation accusation argument admission confession complaint conviction
    doubt expectation guarantee indication information message observation prediction promise remark
    reminder requirement request demand sign suspicion threat warning wish worry concern danger
    certainty insistence understanding recommendation contention likelihood principle sense
    acknowledgment answer assurance awareness axiom bet boast charge comment condition confidence
    confirmation conjecture consensus constraint criticism decision declaration delusion
    demonstration denial explanation faith finding generalization guess hint hunch illusion
    implication inference insinuation intuition legend lie myth objection perception pledge position
    prayer premise presumption presupposition pretense prophecy proposition prospect protest proviso
    recognition recollection regret reply response result revelation risk rule ruling signal
    speculation stipulation supposition testimony theorem thesis tip truth verdict vow word
(N)(MASS ALSO): insistence contention likelihood inability readiness
(N)(FRAME INF)(IS ABSTRACT): ability inability attempt decision desire wish plan promise proposal
    offer refusal request order command permission right opportunity chance need tendency intention
    effort failure willingness eagerness reluctance readiness duty obligation power freedom courage
    ambition determination urge temptation threat agreement invitation instruction advice capacity
    struggle way time reason motivation incentive inclination campaign vow aim appeal application
    aspiration authority bid call choice claim commitment compulsion consent craving demand drive
    encouragement entitlement goal haste hesitation hurry impulse instinct license mission motive
    move necessity option pledge plea plot potential preference pressure privilege propensity
    recommendation resolution resolve responsibility rush scheme strength will yearning
(N)(FRAME WH)(IS ABSTRACT): question issue problem idea decision doubt clue
(N)(IS IT-THAT IT-INF IT-WH ABSTRACT): pity shame fact surprise miracle wonder mistake pleasure joy
    delight pain bitch cinch chore breeze nuisance nightmare challenge fun struggle honor honour
    privilege relief tragedy disgrace crime sin idea thing time duty job mystery secret waste
    problem question coincidence scandal outrage belief opinion hope intention policy custom
    practice task goal responsibility luck news knowledge nonsense truth possibility advantage turn
    fault use
(N)(PP to): answer approach access addition alternative appeal attention attitude claim consultant
    contribution damage danger devotion door entrance exception gift heir introduction invitation
    journey key letter message objection obstacle opposition path reaction reference relation reply
    resemblance resistance response return right road route sequel solution threat ticket trip visit
    voyage way flight train bus bridge assistant adviser advisor secretary ambassador commitment
    connection donation end limit similarity speech transition tribute witness walk drive ride
    approach proposal promise call note memo email apology challenge help benefit surprise friend
    stranger insult loss credit mystery relief disgrace gateway clue adjustment affront aid
    allegiance allusion amendment antidote application attachment attraction aversion barrier boon
    burden comparison complement concession counterexample cure debt dedication disappointment
    embarrassment equivalent exposure guide hazard impediment indifference injury inspiration link
    loan loyalty memorial menace monument move obedience obligation ode offer payment postcard
    preface prelude present proximity rebuttal relevance remedy sale secret shock shortcut
    subscription successor supplement testament transfer
(N)(PP into): investigation inquiry insight research entry journey trip translation transformation
(N)(PP toward towards): attitude step progress hostility
(N)(MASS ALSO): hostility disgrace
(N)(IS PLACE): place spot
(N)(IS REASON): reason
(N)(IS MANNER): way
(N)(IS ROLE): president chairman captain king queen mayor governor secretary treasurer head director
    chief dean leader manager boss champion chair minister professor chairperson editor emperor pope
    bishop sheriff principal coach judge commander ambassador senator speaker winner owner author
    heir host referee spokesman executive officer chairwoman counsel partner spokeswoman
    commissioner founder member part
(N)(IS ANY-KIND): one other
(N)(FRAME SUBJUNCTIVE): demand request requirement suggestion proposal recommendation insistence
    wish
(N)(BRIDGE): fact feeling idea hope impression chance
(N)(IS AMBIENT): time noon midnight dawn dusk
(N)(IS COGNATE): smile laugh sigh dream life death sleep grin yawn thanks welcome approval
(N)(IS ABSTRACT): trouble point result aim purpose explanation answer difficulty difference issue
    lesson moral objective reply rule solution strategy upshot dream catch
* These are verbs too, but may follow TO with no determiner.
(N)(GOAL): sleep work dust stone ice water reason war power order market press rest school bed court
    class jail camp date hand
(N)(IS SORT): kind sort type
(N)(IS PATH): trip journey road path route way walk drive flight voyage train bus door entrance
    move descent march ride race
(N)(IS KIN): friend brother sister son daughter cousin uncle aunt wife husband neighbor colleague
    dog cat niece nephew
(N)(IS NAMED): poet writer author novel play film word name letter river linguist philosopher
    singer actor composer painter ship planet number verb noun
(N)(MODIFIES): sports arts sales arms weapons clothes savings drugs systems police
(N)(LANGUAGE): English French Spanish Chinese Japanese Latin Dutch Swedish Portuguese Arabic Hebrew
    Hindi Korean Swahili Welsh Irish Polish Turkish Finnish Hungarian Icelandic Basque Navajo
    Sanskrit German Italian Russian Greek Norwegian
* Places and events
(N)(IS SITE): academy address airport altar apartment auction bakery bank banquet bar barn base
    beach beginning booth border bottom bridge cabin cafe cafeteria camp campus carnival castle
    center centre ceremony chapel church cinema circus clinic club college company concert
    conference convention corner cottage counter court crossing dance deadline desk diner dinner
    disco distance dock door edge embassy end entrance exhibition exit factory fair farm feast
    festival finish foot fountain front funeral gallery game garage gate gathering gym hall harbor
    harbour head headquarters height helm home hospital hostel hotel house inn institute
    intersection junction lab laboratory lake lecture length level library lodge lunch breakfast
    supper mall market match meal meeting mill motel museum nursery office opera pace palace park
    party picnic pier place plant point pool port premiere price pub rally ranch rate rear reception
    rehearsal resort restaurant reunion river salon scene school seashore seaside seminar shop shore
    show side sight site sound speed spot stadium start station stop store studio summit supermarket
    table temperature temple terminal theater theatre top touch tournament trial university venue
    volume warehouse wedding well wheel window workshop zoo age angle cost risk expense pressure
    time piano computer sink stove fire movie interval stage light town bed work war prison jail
    heaven hell sea class hand peace ease rest play heart best glance moment coast crossroads mouth
    outset range sale spa tower villa village city cave track stable hole
(N)(PP about): book story article film movie question news information report song poem joke rumor
    rumour fact talk idea theory program programme letter lecture paper novel complaint doubt truth
    detail

* ======== Names. Any other capitalised word is taken as a name too.
(TITLE)(IS MASC): Mr. Mr Sir uncle king prince lord
(TITLE)(IS FEM): Mrs. Mrs Ms. Ms Miss aunt queen princess lady
(TITLE): Dr. Dr Prof. Prof St. St professor doctor president captain senator judge officer nurse
    general governor mayor chairman saint inspector sergeant colonel Gen. Gov. Sen. Rep. Rev. Lt.
    Col. Capt. Sgt. secretary
(TITLE)(IS 3PL): Mr._and_Mrs. Mr_and_Mrs
* These are other words too, and are names without a capital only in a sentence that has none.
(NPR)(IS HUMAN ANIMATE MASC)(UNCAPITALIZED): bill bob mark jack frank rob
(NPR)(IS HUMAN ANIMATE FEM)(UNCAPITALIZED): sue
(NPR)(IS HUMAN ANIMATE)(UNCAPITALIZED): pat sandy robin
(NPR)(IS HUMAN ANIMATE MASC): Aaron Adam Alan Albert Alexander Alfred Andrew Andy Anthony Arthur
    Barry Ben Benjamin Bernard Bert Bill Billy Bob Bobby Brad Brett Brian Bruce Carl Carlos Charles
    Charlie Christopher Chuck Clark Colin Craig Dan Daniel Danny Dave David Dennis Derek Dick Don
    Donald Doug Douglas Ed Eddie Edward Eric Ernie Eugene Felix Frank Fred Gary Geoff George Gerald
    Gordon Graham Greg Gregory Guy Hank Harold Harry Henry Herman Homer Horace Howard Hugh Ian Ivan
    Jack Jacob Jake James Jason Jeff Jeffrey Jeremy Jerry Jim Jimmy Joe Joel John Johnny Jonathan
    Jose Joseph Josh Juan Keith Ken Kenneth Kevin Larry Lawrence Leo Leonard Louis Luke Mark Martin
    Marvin Matt Matthew Max Michael Mike Nathan Ned Neil Nicholas Nick Noam Norman Oliver Oscar Otto
    Patrick Paul Pete Peter Phil Philip Ralph Randy Ray Raymond Richard Rick Rob Robert Rod Roger
    Ron Ronald Roy Russell Samuel Scott Sean Simon Stan Stanley Stephen Steve Steven Stuart Ted
    Theodore Thomas Tim Timothy Todd Tom Tommy Tony Travis Victor Vincent Walter Wayne Will William
    Aristotle Plato Socrates Brutus Napoleon Hamlet Romeo Grandpa Daddy Abe Abraham Adrian Ahmed Al
    Ali Allen Alvin Andre Angus Antonio Archie Arnold Austin Barney Bart Boris Bradley Brandon
    Brendan Bruno Bryan Byron Caleb Calvin Cameron Cecil Chad Charley Clarence Claude Clifford Clint
    Clyde Cody Conrad Curtis Dale Damon Darren Darryl Desmond Diego Dominic Duncan Dustin Dwight
    Edgar Edmund Edwin Eli Elliot Elmer Elvis Emil Ernest Ethan Evan Ferdinand Floyd Francis Frankie
    Franz Freddie Frederick Fritz Gabriel Gavin Geoffrey Gilbert Giovanni Glenn Gus Hal Hans Harvey
    Hector Henri Herbert Hiroshi Hugo Igor Irving Isaac Jacques Jared Jasper Jay Jerome Jesse Jesus
    Joey Jon Jorge Joshua Julian Julius Justin Karl Kenny Kirk Klaus Kurt Kyle Leon Leroy Lester
    Lewis Liam Lionel Lloyd Logan Luis Malcolm Manuel Marc Marco Marcus Mario Maurice Maxwell Melvin
    Mickey Miguel Milton Mitchell Mohammed Morris Moses Murray Nathaniel Nelson Nigel Noah Omar Owen
    Pablo Pedro Percy Perry Phillip Pierre Quentin Rafael Reggie Reginald Ricardo Robbie Roberto
    Rodney Roland Ross Rudolph Rufus Rupert Ryan Saul Sebastian Seth Seymour Shane Shawn Sherlock
    Sid Sidney Solomon Spencer Sven Taro Terence Toby Trevor Tyler Vernon Vince Vladimir Wallace
    Warren Wesley Wilbur Willie Winston Xavier Zach Zachary Zeke Achilles Apollo Hercules Odysseus
    Oedipus Zeus Macbeth Othello Tarzan Superman Batman Santa
(NPR)(IS HUMAN ANIMATE FEM): Abigail Agnes Alice Alicia Alison Amanda Amy Andrea Angela Ann Anna
    Anne Annie Barbara Beatrice Becky Beth Betsy Betty Beverly Bonnie Brenda Carla Carmen Carol
    Caroline Carrie Catherine Cathy Celia Charlotte Cheryl Christina Christine Cindy Claire Clara
    Connie Cynthia Daisy Dawn Debbie Deborah Debra Denise Diana Diane Donna Dora Doris Dorothy Edith
    Elaine Eleanor Elizabeth Ella Ellen Emily Emma Erin Esther Eva Eve Fanny Fiona Florence Frances
    Gina Gloria Grace Hannah Harriet Heather Heidi Helen Holly Irene Isabel Jane Janet Janice
    Jennifer Jenny Jessica Jill Joan Joanna Josephine Joyce Judith Judy Julia Julie Juliet Karen
    Kate Katherine Kathleen Kathy Katie Kimberly Laura Lauren Lily Linda Lisa Liz Lois Lori Louise
    Lucy Maggie Margaret Maria Marie Marilyn Marsha Martha Mary Maxine Megan Melanie Melissa
    Michelle Molly Monica Nancy Naomi Natalie Nicole Nina Nora Olivia Pam Pamela Patricia Paula
    Peggy Penny Phoebe Polly Rachel Rebecca Rita Rosa Rose Ruth Sally Samantha Sandra Sara Sarah
    Sharon Sheila Shirley Sonia Sophie Stella Stephanie Sue Susan Susie Suzanne Sylvia Tammy Tanya
    Teresa Tess Theresa Tina Valerie Vanessa Vera Veronica Victoria Violet Virginia Wanda Wendy
    Wilma Zoe Cinderella Cleopatra Mom Mother Grandma Granny Mum Mommy Abby Ada Adele Adriana Aisha
    Alexandra Alexis Allison Alyssa Amelia Anastasia Angelica Anita Annette Ashley Audrey Ava
    Belinda Bella Bernadette Bertha Bess Bethany Bianca Bridget Brittany Camilla Camille Candice
    Cara Carolyn Cassandra Cecilia Chloe Christie Clarissa Claudia Colleen Constance Courtney
    Danielle Daphne Darlene Deirdre Delia Dolly Dolores Edna Eileen Elena Eliza Elsa Elsie Emmy
    Erica Erika Estelle Ethel Eunice Evelyn Felicia Francesca Freda Frieda Gabriella Gail Genevieve
    Georgina Geraldine Gertrude Gillian Gladys Glenda Greta Gretchen Gwen Hanako Hanna Helena
    Henrietta Hilary Hilda Hillary Ida Imogen Ingrid Irma Isabella Jackie Jacqueline Jasmine
    Jeanette Jeanne Jenna Jennie Jessie Joanne Jocelyn Jodie Josie Juanita Juliana Kara Karla
    Katarina Kathryn Katrina Katy Kay Kayla Kirsten Kristen Kristin Lara Laurie Leah Leila Lena Lila
    Lillian Lola Loretta Lorna Lorraine Lucia Lucille Lucinda Lydia Lynn Mabel Madeleine Madeline
    Mandy Marcia Margo Marge Marian Marianne Marion Marjorie Marla Marlene Matilda Maud Maureen Maya
    Meg Melinda Meredith Mia Mildred Millie Mimi Mira Miranda Miriam Mona Muriel Myra Myrna Nadia
    Natasha Nell Nellie Nicola Norma Olga Ophelia Paige Patsy Pauline Penelope Philippa Phyllis
    Priscilla Priya Ramona Regina Renee Rhoda Rhonda Roberta Rosalind Rosemary Rosie Roxanne Sabrina
    Sadie Selena Selma Serena Shannon Sheryl Silvia Simone Sofia Sonya Sophia Stacey Stacy Susanna
    Susanne Suzie Tamara Tara Tessa Thelma Tiffany Trudy Ursula Vicki Vicky Vivian Whitney Winifred
    Yolanda Yvonne Zelda Aphrodite Athena Hera Medea
(NPR)(IS HUMAN ANIMATE): Alex Chris Dana Jamie Jean Jo Kelly Kim Lee Leslie Lou Morgan Pat Robin Sam
    Sandy Terry Tracy God Dad Father
(NPR)(IS ANIMATE): Smith Jones Brown Johnson Miller Baker Taylor Wilson Fido Rover Spot Rex Fluffy
    Lassie Tweety Caesar Shakespeare Einstein Chomsky Abrams Adams Williams Roberts Davis Harris
    Lewis Evans Edwards Collins Hughes Rogers Stevens Simmons Holmes Dickens
(NPR)(IS BODY SITE): Africa America Asia Australia Austria Belgium Brazil Britain Canada China
    Denmark Egypt England Europe Finland France Germany Greece Holland Hungary Iceland India Iran
    Iraq Ireland Israel Italy Japan Kenya Korea Mexico Norway Peru Poland Portugal Russia Scotland
    Spain Sweden Switzerland Turkey Vietnam Wales Alaska Arizona California Florida Hawaii Michigan
    Ohio Texas Amsterdam Athens Beijing Berlin Boston Cairo Cambridge Chicago Dallas Denver Detroit
    Dublin Edinburgh London Madrid Moscow Oxford Paris Rome Seattle Seoul Sydney Tokyo Toronto
    Venice Vienna Washington New_York Los_Angeles San_Francisco Mars Venus Jupiter Congress
    Afghanistan Algeria Antarctica Argentina Bangladesh Bolivia Bulgaria Chile Colombia Croatia Cuba
    Ethiopia Ghana Indonesia Jamaica Malaysia Morocco Nepal Nigeria Pakistan Romania Singapore Syria
    Taiwan Tanzania Thailand Tibet Ukraine Venezuela New_Zealand South_Africa Alabama Colorado
    Georgia Idaho Illinois Iowa Kansas Maine Massachusetts Montana Nevada Oregon Utah Vermont
    Atlanta Baltimore Barcelona Brussels Budapest Cleveland Copenhagen Delhi Geneva Glasgow Helsinki
    Hollywood Houston Istanbul Jerusalem Lisbon Liverpool Manchester Manhattan Melbourne Miami Milan
    Montreal Munich Nairobi Oslo Philadelphia Pittsburgh Prague Shanghai Stockholm Tucson Vancouver
    Warsaw Hong_Kong Las_Vegas Harvard Stanford Yale MIT NASA IBM Google Microsoft Troy Buffalo York
    Wall_Street Inc. Corp. Co. Ltd. U.S. U.K. U.N.

* ======== Adjectives. ER: it takes -er and -est. LY: it gives an adverb of manner in -ly.
(ADJ): good/better/best bad/worse/worst far/farther|further/farthest|furthest shy/shyer/shyest
    well/better/- little/littler/littlest 0-year-old 0-year 0-month 0-day 0-hour 0-minute 0-foot
    0-mile 0-inch 0-point 0-page low-spirited unimpressed unchanged pretax after-tax world-wide
    worldwide nationwide net gross overall one-time year-earlier year-ago two-for-one third-quarter
    fourth-quarter first-quarter second-quarter so-called top key chief executive senior junior
    joint prime average minimum maximum standard retail wholesale overseas nearby further daily
    weekly monthly quarterly yearly off-center left-wing right-wing undisclosed unspecified
    unavailable unidentified unrelated unsolicited unexpected unprecedented outstanding pending
    continuing remaining leading growing existing increasing
(ADJ)(ER)(LY): angry bitter bland bleak blunt bold brave brief bright brisk broad busy calm cheap
    clean clear clever close clumsy coarse cold cool cozy crazy crisp crude cruel cute damp dark
    dear deep dense dim dirty dry dull eager easy empty faint fair false fancy fierce fine firm flat
    fond frail frank free fresh funny gentle glad gloomy grand grave greedy grim gross guilty
    handsome handy happy harsh hasty healthy hearty heavy hoarse hot huge humble hungry icy idle
    keen kind lame lazy light limp loose loud lucky mad mean meek merry messy mild moist naughty
    narrow nasty neat new nice nimble noble noisy odd pale plain pleasant polite poor pretty prompt
    proud pure quaint queer quick quiet rare rash ready rich ripe rough round rude sad safe sane
    scary severe shabby shaky shallow sharp shrewd shrill simple sincere sleek sleepy slight sloppy
    slow sly smart smooth smug sneaky snug sober soft sore sound sour sparse speedy stark steady
    steep stern stiff stout strange strict strong stupid sturdy subtle sure sweet swift tame tender
    tense terse thick thin thirsty tidy tight tough true unhappy unlucky vague vain vast warm wary
    weak weary weird wicked wide wild wise witty worthy
(ADJ)(ER): big small large tall short long old young high low fast hard late early great fat slim
    skinny lean plump chubby tiny wet black white red green blue yellow brown gray grey pink purple
    blond bald blind deaf dumb sick ugly lovely lonely friendly lively silly holy costly deadly
    likely chilly cloudy rainy snowy sunny windy foggy stormy muddy dusty sandy rocky rusty salty
    spicy tasty juicy greasy sticky slippery smelly shiny fuzzy furry hairy curly bumpy bloody
    filthy wealthy sorry full raw stale near mellow hollow slender dizzy drowsy grumpy jolly nosy
    picky risky tricky sexy creepy crunchy fluffy foamy frosty gaudy grassy leafy lousy lumpy misty
    moody murky needy oily pricey rosy shady smoky soggy stingy stuffy sweaty thorny trendy wavy
    common cross fit lush numb odd plush prim slick tart taut vile wry tan scarce remote mature airy
    baggy balmy batty beefy blurry bony bossy bouncy brainy brash brawny breezy bubbly buggy burly
    bushy catchy chalky chatty cheeky cheery cheesy chewy choosy chunky clammy classy cocky comfy
    corny cosy crabby crafty cranky creaky creamy crummy crusty cuddly dainty dank dingy dopey dowdy
    drafty dreamy dumpy earthy edgy fatty feisty fiery fishy flabby flaky flashy fleshy floppy
    frilly frisky frumpy funky fussy gassy gaunt giddy glassy glib glossy glum gooey goofy grainy
    gritty groggy grouchy grubby gusty hammy hardy haughty hazy hefty hilly homely husky itchy jazzy
    jerky jumpy kinky lengthy loony lowly mangy mealy meaty milky minty moldy mouldy mushy musty
    nerdy nifty nippy nutty peppy perky pesky phony plucky prickly puffy pushy quirky racy raspy
    ritzy roomy ruddy runny saucy scaly scant scruffy seedy shaggy shifty shoddy showy sickly silky
    sleazy slimy snappy snobby snooty soapy spiky spooky sporty spotty spunky squeaky starry steamy
    stinky stocky stony stringy sulky sultry surly swanky tacky tangy tardy testy touchy tubby
    twisty wacky watery waxy whiny wiry wispy wobbly woolly wordy yummy zany
(ADJ)(LY): able abrupt absent absolute abstract absurd abundant academic acceptable accidental
    accurate active actual acute adequate admirable adorable affectionate aggressive agreeable
    aimless alert ambiguous ambitious amiable ample annual anonymous anxious apparent appropriate
    approximate apt arbitrary ardent arrogant articulate artificial artistic assertive astute
    attentive attractive audible authentic automatic avid awful awkward bashful basic beautiful
    belligerent beneficial benevolent bizarre blank blatant blissful boastful boisterous breathless
    brilliant brutal candid capable careful careless casual cautious ceaseless central certain
    charitable cheerful chemical childish chronic civil classical coherent collective colorful
    colourful comfortable comical commercial comparable comparative compassionate competent
    competitive complete comprehensive compulsive concise conclusive confident confidential
    conscientious conscious consecutive conservative considerable considerate consistent
    conspicuous constant constructive contemptuous continual continuous convenient conventional
    convincing cooperative cordial correct corresponding courageous courteous covert creative
    credible criminal critical crucial cultural cunning curious current customary cynical dangerous
    decent deceptive decisive defensive defiant definite deft deliberate delicate delicious
    delightful democratic dependable desperate destructive devious devout different diligent
    diplomatic direct disastrous discreet disgraceful dishonest dismal distant distinct distinctive
    doubtful dramatic drastic dreadful dubious dutiful dynamic earnest eccentric economic
    economical effective efficient effortless elaborate electric electrical electronic elegant
    eloquent emotional emphatic empirical endless energetic enormous enthusiastic entire envious
    equal erratic erroneous essential eternal ethical even evident exact excellent exceptional
    excessive exclusive expensive experimental expert explicit expressive exquisite extensive
    external extraordinary extravagant extreme fabulous faithful famous fantastic fashionable fatal
    favorable favourable fearful fearless feeble ferocious fervent feverish financial flagrant
    flawless flexible fluent foolish forceful formal fortunate frantic frequent frightful frugal
    fruitful fundamental furious furtive gallant generous genetic genuine gleeful global glorious
    gorgeous graceful gracious gradual grammatical graphic grateful gruff habitual haphazard
    harmful harmless harmonious heartless helpful helpless heroic hesitant hideous hilarious
    historical honest honorable hopeful hopeless horizontal horrible hostile humane humorous
    hurried hysterical ideal identical ignorant illegal illegible illogical imaginative immaculate
    immediate immense immoral impartial impatient impeccable imperfect implicit impolite important
    impossible impressive improper impudent impulsive inaccurate inadequate inadvertent
    inappropriate incessant incoherent incompetent incomplete inconsistent incorrect incredible
    indefinite independent indifferent indignant indirect individual industrious inefficient
    inevitable inexpensive infinite informal ingenious inherent innocent inquisitive insane
    insistent insolent instant instinctive intellectual intelligent intense intensive intent
    intentional internal international intimate intricate intuitive invariable invisible
    involuntary ironic irrational irregular irresponsible irritable jealous joyful joyous jubilant
    judicious lavish lawful legal legible legitimate lenient lexical liberal linguistic literal
    local logical loving loyal lucid ludicrous luxurious magical magnificent majestic malicious
    manual marvellous marvelous massive mathematical meaningful mechanical medical memorable mental
    merciful merciless methodical meticulous miraculous mischievous miserable mistaken moderate
    modest momentary monotonous moral mortal mournful musical mutual mysterious naive national
    natural necessary needless negative negligent nervous neutral nonchalant normal notable
    noticeable notorious obedient objective obligatory obnoxious obscene obscure obsessive obstinate
    obvious occasional offensive official ominous open optimistic optional oral ordinary original
    outrageous overt painful painless partial particular passionate passive pathetic patient
    patriotic peaceful peculiar pensive perceptive perfect periodic permanent perpetual persistent
    personal persuasive pessimistic philosophical physical pitiful placid plausible playful
    poetic pointless political pompous popular positive potential powerful practical precarious
    precious precise predictable premature private productive professional proficient profitable
    profound profuse progressive prominent proper prosperous provocative prudent psychological
    punctual radiant radical random rapid rational realistic reasonable rebellious recent reckless
    regretful regular relative relentless relevant reliable religious reluctant remarkable repeated
    repetitive resentful resolute respectable respectful responsible restless reverent rhythmic
    ridiculous righteous rigid rigorous robust romantic routine royal ruthless sarcastic
    satisfactory savage scandalous sceptical scientific scornful scrupulous secret secure
    selective selfish selfless semantic sensational senseless sensible sensitive sentimental
    separate serene serious sexual shameful shameless sheepish significant silent similar
    simultaneous skeptical skilful skillful sluggish social solemn solid sorrowful special specific
    spectacular spiritual spiteful splendid spontaneous sporadic statistical staunch stealthy
    straightforward strategic strenuous structural stubborn studious stylish subjective subsequent
    substantial successful succinct sudden sufficient suitable sullen superb superficial supreme
    surreptitious suspicious symbolic sympathetic syntactic systematic tacit tactful tactless
    tasteful tearful technical tedious temporary tenacious tentative terrible terrific thankful
    theoretical thorough thoughtful thoughtless timid tireless tolerant total traditional tragic
    tranquil transparent treacherous tremendous triumphant trivial truthful typical unanimous
    unbearable unbelievable uncertain uncomfortable unconscious uneasy unexpected unfair unfortunate
    uniform unintentional unique universal unjust unkind unlawful unnatural unnecessary unpleasant
    unreasonable unsuccessful unusual unwilling unwise unwitting urgent useful useless usual valiant
    valid vehement verbal vertical vicious victorious vigilant vigorous violent virtuous visible
    visual vital vivid vocal voluntary voracious vulgar wasteful watchful willful willing wistful
    woeful wonderful wretched wrong zealous shy excited amazing surprising alarming annoying
    charming astonishing shocking striking disgusting
(ADJ): public accessible accountable accustomed acoustic acquainted addicted additional adjacent
    administrative adult advanced adventurous advisable affluent affordable aged agile agricultural
    airtight alcoholic alien allergic alternative amateur analogous ancient angular antique
    applicable aquatic archaic architectural arctic arid armed aromatic athletic atomic atrocious
    attached audacious available average averse awesome balanced bankrupt bare barefoot barren
    bearded beige beloved benign biased bilingual biological blonde bogus bored boring bound brittle
    broke broken bulky bureaucratic carefree carnivorous celebrated chaotic characteristic chic
    circular classic closed cognitive colloquial colonial colorless colourless colossal comic
    communist compact compatible complex complicated comprehensible compulsory conceited conceivable
    concrete contagious contemporary content contrary controversial corporate corrupt cosmic
    countless cowardly cramped crimson crippled crooked crowded damaged dead deceased decorative
    dedicated defective deficient definitive delinquent dependent derelict deserted desirable
    desolate detailed determined devoted difficult digital dignified dire disabled disloyal
    disobedient disorderly distinguished distraught diverse divine divorced docile domestic dominant
    done dormant double drab dreary drunk due durable eastern ecstatic edible educated educational
    eerie elastic elderly elementary eligible elite elusive eminent engaged environmental equivalent
    ethnic evil exempt exotic experienced explosive extinct extra fake familiar faulty favorite
    favourite feasible federal female feminine fertile festive fictional fictitious final finished
    finite fiscal flammable flimsy floral fluid foreign forgetful formidable foul fragile fragrant
    frigid frivolous frozen fun functional futile garish gay general generic ghastly gifted gigantic
    gleaming golden gone gruesome gullible handicapped handmade haunted hazardous hectic hereditary
    hidden historic homeless homemade homesick horrid human humid hypothetical idiomatic idiotic ill
    illicit illiterate imaginary immature imminent immortal immune imperative imperial implausible
    impractical improbable inaccessible inactive inanimate animate incapable inclined incompatible
    incomprehensible inconceivable inconvenient incurable indebted indigenous indispensable indoor
    industrial inedible ineffective inept inexperienced infamous infectious inferior influential
    informative infrequent injured innate innovative insecure insensitive insignificant insincere
    insufficient intact intelligible interested interesting intermediate intolerable intolerant
    intransitive invalid invaluable invincible involved irate irrelevant irresistible isolated
    jobless junior juvenile knowledgeable lanky latent leaky legendary lethal level liable lifeless
    limited linear liquid literary literate livid located lofty lost lucrative lukewarm luminous
    magic magnetic major male malignant mandatory manly marginal marine married masculine meager
    meaningless medieval mediocre medium melancholy metallic microscopic mighty military mindful
    miniature minimal minor missing misleading mobile modern molecular monstrous motionless multiple
    mundane municipal mute mythical naked nameless native nauseous naval nearby negligible neurotic
    nocturnal nominal northern nostalgic noteworthy novel nuclear nude numerous nutritious obese
    oblivious obliged observant obsolete offhand okay OK opaque opposed opposite optical optimal
    orange orderly organic ornate orthodox outdoor outgoing outspoken outstanding oval overdue
    overweight parallel paranoid parental penniless permissible pertinent petite petty phonetic
    phonological picturesque pious plastic plentiful plural poisonous portable possible posh potent
    powerless precocious preferable pregnant prehistoric preliminary prepared preposterous present
    presidential prestigious pretentious prevalent priceless primary primitive pristine privileged
    probable problematic prolific promising prone protective provincial psychic puny qualified
    questionable racial racist ragged rampant readable real rectangular recursive redundant refined
    regional regrettable related reminiscent renowned representative repulsive resilient resistant
    resourceful retired revolutionary right rotten rowdy rubber rugged rural rustic sacred salient
    scarlet scenic scholarly scrawny seasonal secluded secondary secretive secular sedentary senile
    senior serial sheer shut silver sinful single singular sinister situated skilled sociable
    socialist solar solitary soluble sophisticated southern spacious spare speechless spherical
    spotless square stable stagnant standard static stationary sterile still straight stray striped
    stuck stunning subject sublime subordinate suburban suicidal suited superfluous superior
    supernatural superstitious supportive supposed susceptible sustainable synonymous synthetic
    talented talkative tangible tasteless tattered teenage tepid thrifty timely tired tiresome toxic
    transitive tribal tropical troublesome trustworthy turbulent ubiquitous unable unacceptable
    unaware unclear uncommon underground understandable unemployed unfamiliar unfit ungrammatical
    unhealthy unimportant unknown unlikely unpopular unreliable unruly unsafe unsure untidy untrue
    upright upset urban used vacant valuable variable varied vegetarian versatile viable vibrant
    vintage violet volatile vulnerable waterproof western whole wholesome widespread wooden woolen
    worldwide worn worried worthless worthwhile wounded youthful threadbare daily weekly monthly
    American British English French German Italian Spanish Russian Chinese Japanese Korean Greek
    Roman Indian African Asian European Australian Canadian Mexican Irish Scottish Welsh Dutch
    Swedish Swiss Polish Turkish Norwegian Danish Egyptian Brazilian Christian Jewish Catholic
    abnormal abominable aboriginal abrasive absent-minded absorbent abusive abysmal accomplished
    achievable acidic acrid adamant adaptable addictive adept adhesive adjustable admissible
    adolescent adroit adverse aerial aesthetic affable affirmative ageless agonizing aloof
    alphabetical alternate altruistic ambivalent amenable amicable amorous amphibious analytic
    analytical anatomical anemic angelic anomalous antagonistic antisocial apathetic apologetic
    appealing appetizing appreciative apprehensive approachable arduous argumentative aristocratic
    arthritic ascetic assorted astronomical asymmetric atmospheric attainable atypical auspicious
    austere authoritarian authoritative autistic autobiographical autonomous auxiliary avoidable
    bacterial baleful banal barbaric baroque baseless bearable beastly bedraggled believable
    biblical bigoted binary biodegradable biographical blameless blasphemous bleary blessed blithe
    bloated bloodthirsty blotchy blustery bodily bombastic bookish boorish botanical bothersome
    bottomless boundless bountiful bourgeois boyish brackish brazen breakable breathtaking brotherly
    brusque brutish buoyant burdensome businesslike callous cantankerous capitalist capricious
    cardiac casual categorical causal caustic cavernous celestial cellular ceramic cerebral
    ceremonial challenging changeable charismatic chaste cheerless childless childlike chivalrous
    chronological civic civilian civilized clandestine clerical clinical cloudless clueless coastal
    coercive cohesive coincidental collaborative collegiate combative combustible commendable
    commonplace communal communicative compelling complacent complementary compliant complimentary
    composite computational concave conceptual conciliatory concurrent condescending conditional
    conducive congenial congested congressional congruent conjugal consequent constitutional
    contemplative contemptible contented contentious contextual continental contingent contradictory
    contrite convex convivial convoluted copious corpulent corrosive cosmetic cosmopolitan
    counterfeit courtly covetous coy craven credulous crestfallen cryptic cubic culinary culpable
    cultured cumbersome cumulative curable cursory curt curved cyclical cylindrical daft dapper
    daring dashing dastardly daunting dauntless deafening debatable debonair decadent deceitful
    deciduous declarative decorous decrepit deductive defenseless deferential deformed defunct
    degenerate dejected delectable deleterious delirious delusional demanding demented demonic
    demonstrative demure dental departmental deplorable depraved deranged derisive derivative
    derogatory descriptive deserving despicable despondent despotic destitute detachable detectable
    detestable detrimental developmental deviant devilish dexterous diabetic diabolical diagnostic
    diagonal dictatorial didactic dietary differential diffident diffuse digestible dilapidated
    dimensional diminutive disadvantaged disagreeable discernible disciplinary disconsolate
    discontented discordant discourteous discrete discriminatory disdainful diseased disheveled
    dishonorable disinterested disjointed dismissive disorganized disparate dispassionate
    dispensable disposable disproportionate disreputable disrespectful disruptive dissimilar
    dissonant distasteful distinguishable distrustful divergent divisive doable dogged dogmatic
    doleful domineering dour downcast downtrodden draconian drinkable droll dual dusky dysfunctional
    dyslexic earthly easygoing eclectic ecological editorial effervescent effusive egalitarian
    egocentric egotistical egregious elective electoral elemental elitist elliptical emaciated
    embryonic empathetic enchanting encyclopedic endangered endearing endemic enduring engaging
    enigmatic enjoyable enterprising enviable ephemeral epic episodic equitable equivocal errant
    erotic erudite esoteric estranged ethereal euphoric evasive eventful evergreen everlasting
    everyday evocative evolutionary exacting exasperating excitable excruciating excusable executive
    exemplary exhaustive existential exorbitant expansive expectant expedient expendable explanatory
    exploratory exponential extant extraneous extraterrestrial extroverted exuberant exultant
    facetious facial factual faithless fallacious fallible familial famished fanatical fanciful
    farcical fastidious fateful fatherly faultless fearsome feline feminist feral fetid feudal
    fickle fidgety fiendish figurative filial finicky fireproof fitful fitting fixed flamboyant
    flawed fleeting flighty flippant flirtatious florid fluorescent foolhardy foolproof forbidden
    forcible foremost forensic foreseeable forgettable forgivable forgiving forlorn formative
    formless forthcoming forthright fortuitous fraternal fraudulent fraught frenetic frenzied
    fretful friendless frontal fruitless full-time gainful galactic garrulous gaseous generative
    genial genteel gentlemanly geographic geographical geological geometric germane ghostly ghoulish
    girlish glacial glamorous glaring godly good-looking good-natured governmental grandiose
    granular gratuitous gravitational gregarious grievous grisly grotesque groundless grudging
    grueling guiltless habitable haggard half-hearted hallowed hapless hard-working hateful headless
    headstrong healthful heartbreaking heartbroken heartfelt heavenly hedonistic heedless heinous
    hellish herbal heretical heterogeneous hierarchical high-tech holistic homogeneous honorary
    honourable horrendous horrific hospitable humanitarian humdrum humorless hybrid hydraulic
    hygienic hyperactive hypnotic hypocritical iconic idealistic identifiable ideological
    idiosyncratic idyllic ignoble illegitimate illusory illustrative illustrious imaginable
    immaterial immeasurable immobile immodest immovable immutable impassable impassioned impassive
    impenetrable imperceptible imperious impermeable impersonal impertinent impervious impetuous
    impish implacable imposing impotent impoverished imprecise impregnable impressionable impromptu
    imprudent impure inadmissible inadvisable inane inarticulate inattentive inaudible inaugural
    inborn incalculable incandescent incendiary incidental incisive inclement inclusive incoming
    incomparable inconclusive incongruous inconsequential inconsiderate inconsolable inconspicuous
    incorrigible incredulous incremental indecent indecisive indefensible indelible indescribable
    indestructible indeterminate indicative indigent indiscreet indiscriminate indisputable
    indistinct indistinguishable indolent indomitable indulgent inebriated ineligible inert
    inescapable inestimable inexact inexcusable inexhaustible inexorable inexplicable infallible
    infantile infernal infertile infinitesimal infirm inflammable inflammatory inflatable
    inflectional inflexible infrared ingenuous inhospitable inhuman inhumane inimitable inland
    innocuous innumerable inoffensive inopportune inordinate inorganic insatiable inscrutable
    inseparable insidious insightful insipid insoluble insolvent inspirational instantaneous
    institutional instructive instrumental insubordinate insubstantial insufferable insular
    insurmountable intangible integral interactive interchangeable interim interior exterior
    interminable intermittent interpersonal interrogative intestinal intractable intrepid intrinsic
    introductory introspective introverted intrusive invasive inventive inverse investigative
    inveterate inviting irascible iridescent irksome irreconcilable irrefutable irreparable
    irreplaceable irrepressible irreverent irreversible irrevocable jaded jagged jaunty jittery
    jocular joint jovial joyless judgmental judicial jumbo kindly kindred kinetic kingly laborious
    lackluster laconic ladylike lamentable languid lascivious lasting lateral laudable laughable
    lavender lawless lax leaden leading lecherous leery left-handed legislative leisurely lethargic
    lewd libelous lifelike lifelong lightweight likable likeable limber limitless listless lithe
    litigious livable living loathsome logistical lonesome long-term lopsided loquacious lovable
    loveless lunar lurid luscious lustrous lusty luxuriant lyrical macabre macho magnanimous
    maladjusted malevolent malleable malnourished mammoth manageable managerial maniacal manic
    manifest manipulative man-made marital maritime marked marketable maroon marshy martial
    masterful masterly matchless materialistic maternal matrimonial maudlin mauve maximal maximum
    meagre measly measurable meddlesome medicinal meditative melodic melodious melodramatic menacing
    mendacious menial mercenary mercurial meritorious metaphorical metaphysical methodological
    metric metropolitan middle middle-aged migratory militant mindless minimum minuscule mirthful
    miserly misguided misshapen mixed modal moldable molten momentous monastic monetary monogamous
    monolingual monolithic monumental morbid moribund morose morphological motherly motley mottled
    mountainous movable moving multicultural multilingual multinational muscular mutinous myopic
    myriad mystic mystical mythological narcissistic narrative nasal nascent nationwide nautical
    navigable nearsighted nebulous nefarious negotiable neighborly neighboring neural neurological
    newborn newsworthy nightly nightmarish noiseless nomadic nondescript nonexistent nonfinite
    nonsensical nonstop nonviolent normative noxious null numeric numerical nutritional
    objectionable oblique oblong obsequious observable obstructive obtainable obtrusive obtuse
    occult occupational oceanic odious odorless officious offshore old-fashioned olfactory
    omnipotent omnipresent omniscient omnivorous onerous ongoing online operational operative
    opinionated opportune opportunistic oppressive opulent orbital orchestral organizational
    ornamental ornery ostensible ostentatious outdated outlandish outlying outmoded outright outward
    inward overbearing overcast overconfident overcrowded overgrown overpriced overseas overworked
    overwrought overzealous pagan painstaking palatable palatial pallid palpable paltry panicky
    panoramic papal paradoxical paramount paranormal parasitic parched parliamentary parochial
    parsimonious part-time partisan passable pastel pastoral patchy patent paternal pathological
    peaceable pedagogical pedantic pedestrian pediatric peerless peevish pejorative penal pending
    penitent perceptible perceptual peremptory perennial perfunctory perilous peripheral perishable
    permeable permissive pernicious perpendicular personable pervasive perverse petulant
    pharmaceutical phenomenal philanthropic phlegmatic phonemic photogenic photographic phrasal
    physiological pictorial piecemeal piercing piquant piteous pithy pitiable pitiless pivotal plaid
    plaintive planetary platonic pleasing pleasurable plenary pliable pliant poignant pointed polar
    polished polluted ponderous populous porous portly possessive postal posterior posthumous
    postmodern postwar practicable pragmatic praiseworthy predatory predominant preeminent
    preferential prejudiced premier preparatory prepositional prescient prescriptive presentable
    pressing presumptuous preventable preventive primal primeval primordial princely principled
    prior prissy privy procedural prodigal prodigious profane profligate prohibitive prolonged
    promiscuous promotional pronominal pronounced prophetic propitious proportional proprietary
    prosaic prospective prostrate proverbial provisional prudish psychedelic psychiatric psychotic
    pudgy puerile pugnacious pulmonary pungent punishable punitive puritanical purposeful putative
    putrid quadratic qualitative quantitative quarrelsome quarterly queasy querulous quintessential
    quixotic quizzical rabid radioactive rambunctious ramshackle rancid rapacious rapt rapturous
    raucous ravenous ravishing reactionary reactive rearward recalcitrant receptive recessive
    reciprocal reclusive recognizable recreational recurrent recyclable reddish redolent referential
    reflective reflexive refundable regal regressive reliant remedial remiss remorseful remorseless
    removable renewable repellent repentant repetitious replaceable replete reprehensible repressive
    reproachful reproductive reptilian repugnant reputable requisite reserved residential residual
    resigned resonant resounding respective respiratory resplendent responsive restful restive
    restrictive resultant retail retentive reticent retroactive retrospective reusable revealing
    reverse reversible rewarding rhetorical rheumatic rickety rife right-handed rightful riotous
    risque ritual roguish rotary rotund roundabout rudimentary rueful runaway sacrificial
    sacrilegious sadistic sagacious saintly salacious saline sallow salutary sanctimonious sanguine
    sanitary sardonic satanic satirical savory scanty scathing scented schematic scholastic
    scientific scrumptious seamless seasick seasoned seaworthy second-hand sectarian sedate
    seditious seductive seemly seismic self-conscious self-evident seminal sensory sensual sensuous
    sentential sentient sequential serviceable servile sexist shadowy shapeless shapely sheltered
    shiftless short-term shortsighted shrunken sightless simplistic sinewy sinuous sizable sizeable
    skeletal sketchy skimpy skittish slanderous slapdash slavish sleepless sleeveless slipshod
    slothful slovenly smallish snide snobbish so-so societal sociological sodden solicitous solvent
    somber sombre sonic sonorous soporific sordid soulful soundless soundproof sovereign spartan
    spasmodic spatial specialized specious speckled speculative spindly spineless spirited splashy
    spongy sportive sprightly spry spurious squalid squat squeamish staid stainless stalwart starchy
    stately statuesque statutory steadfast stellar stereotypical stilted stoic stolid strapping
    stressful strident stringent stupendous stylistic suave subconscious subdued subliminal
    submissive subservient subsidiary substandard substantive subterranean subversive successive
    succulent sugary suggestive sumptuous sunken sunlit super superhuman superlative supersonic
    supine supple supplementary surgical surplus surreal suspect suspenseful svelte swarthy swell
    sweltering swollen syllabic symmetric symmetrical symphonic symptomatic systemic taboo taciturn
    tactical tactile tangential tantalizing tawdry tawny taxable technological telepathic
    temperamental temperate tempestuous temporal tempting tenable tenuous terminal terrestrial
    territorial tertiary textual thankless theatrical thematic theological therapeutic thermal
    thunderous tidal timeless timorous tipsy titanic tolerable tonal toothless topical torrential
    torrid tortuous totalitarian traceable tractable traitorous transcendent transferable
    transformational transient transitional transitory translucent traumatic treasonous tremulous
    trenchant triangular trifling triple trite truculent trusting trusty tubular tumultuous tuneful
    turgid turquoise twofold tyrannical ulterior ultraviolet unabashed unaffected unafraid
    unassuming unattractive unavoidable unbiased uncanny uncouth unctuous undeniable underage
    underhanded underlying underwater underweight undesirable undue unearthly unequivocal unerring
    unfathomable unflappable unforgettable unfounded ungainly unharmed unhurt unilateral uninhibited
    unkempt unmistakable unprecedented unpredictable unrelenting unscathed unscrupulous unsightly
    unspeakable unthinkable untimely untold unwieldy upbeat upcoming uppity upscale upstanding
    uptight upward urbane usable utilitarian utmost utopian vacuous valorous vapid vegan velvety
    venerable vengeful venomous verbose verdant verifiable veritable vernacular veterinary vicarious
    vindictive viral virile virtual virulent visceral viscous visionary vitriolic vivacious
    vocational vociferous voiceless void voluble voluminous voluptuous wakeful wan wanton warlike
    washable watertight wayward wearable wearisome wee weightless weighty weepy welcome well-known
    whimsical wholehearted wholesale wily windswept winning winsome wintry wireless wishful wizened
    womanly wondrous woody woollen workable worldly worrisome wrathful wrinkled wrongful yearly
    yellowish youngish zesty live Arabic Argentine Armenian Austrian Belgian Buddhist Cuban Czech
    Finnish Hindu Hungarian Islamic Israeli Latin Muslim Nordic Persian Portuguese Protestant
    Republican Scandinavian Soviet Thai Victorian Vietnamese canned clad born adverbial adjectival
    clausal infinitival locative anaphoric nominative accusative genitive dative subjunctive
    ditransitive unaccusative unergative ergative expletive probabilistic agglutinative
    coreferential anticipatory dotted starred
(ADJ)(USE PREDICATIVE): afraid alive alone asleep awake aware ashamed alike afloat ablaze adrift
    ajar akin aghast amiss unaware unable well glad fond loath tantamount devoid about over worth up
    down out off on in not_guilty
(ADJ)(USE ATTRIBUTIVE): main mere former latter utter chief principal sole own previous future
    alleged so-called elder eldest inner outer upper very lone prime various past following entire
    eventual drunken left initial ultimate prior overall back front rear key twin right-hand
    left-hand fallen
(ADJ)(UNGRADED): up down out off on in over about main mere former latter own

* ---- What adjectives take after them
(ADJ)(PP of): afraid ashamed aware unaware capable incapable certain sure unsure uncertain confident
    conscious critical envious fond full guilty innocent ignorant independent jealous proud sick
    suspicious tired typical characteristic weary wary worthy free short devoid fearful mindful
    reminiscent representative respectful scornful skeptical supportive tolerant intolerant true
    kind nice good stupid silly foolish clever wise rude careless careful thoughtful generous brave
    empty clear appreciative apprehensive bereft considerate desirous distrustful forgetful
    illustrative indicative neglectful oblivious possessive protective resentful rid suggestive
    symptomatic civil polite cruel mean sweet selfish wrong right
(ADJ)(PP to): similar identical equal equivalent adjacent akin kind nice good polite rude cruel mean
    friendly hostile loyal faithful true grateful married engaged related accustomed used addicted
    allergic attached averse devoted dedicated opposed prone subject superior inferior preferable
    relevant irrelevant sensitive susceptible vulnerable immune indifferent important essential
    vital crucial necessary useful helpful harmful dangerous obvious clear unclear apparent evident
    known unknown familiar new strange available open acceptable unacceptable attractive visible
    invisible dear due fair unfair generous comparable contrary parallel native oblivious obedient
    indebted tantamount interesting offensive sympathetic responsible accessible applicable
    analogous beneficial blind deaf common central attentive alien amenable close conducive
    detrimental fatal foreign impervious integral liable partial peculiar privy proportional
    receptive resistant responsive sacred specific suited unique unfamiliar unkind unfaithful
    valuable
(ADJ)(PP about): happy unhappy sad glad sorry angry mad furious anxious nervous curious worried
    upset certain uncertain sure unsure confident doubtful enthusiastic optimistic pessimistic
    serious careful careless crazy honest right wrong clear vague passionate skeptical uneasy guilty
    excited suspicious particular knowledgeable ignorant quiet silent frank
(ADJ)(PP with): happy unhappy angry furious content familiar unfamiliar friendly busy bored
    compatible incompatible consistent inconsistent comfortable uncomfortable patient impatient
    popular honest strict gentle careful generous acquainted finished done upset wrong synonymous
    crowded involved intimate sick commensurate compliant congruent fraught heavy level mad replete
    rife thick
(ADJ)(PP at): good bad clever skilled angry mad furious expert hopeless terrible excellent quick
    slow present adept efficient competent
(ADJ)(PP for): good bad ready eager anxious responsible famous notorious suitable fit unfit sorry
    late early grateful thankful eligible available necessary essential useful important
    appropriate convenient hungry prepared qualified easy hard difficult bound
(ADJ)(PP on upon): dependent keen intent reliant hard
(ADJ)(PP in): interested rich poor fluent involved successful experienced deficient proficient
    engaged located situated
(ADJ)(PP from): different distinct separate absent far free safe exempt immune distant remote
    missing evident clear obvious tired
(ADJ)(NEEDS-PP): fond devoid tantamount akin reliant accustomed averse about
(ADJ)(FRAME OBJECT GAPPED-ING)(NEEDS-PP): worth
(ADJ)(FRAME GERUND): busy
(ADJ)(FRAME THAT): afraid ashamed aware unaware certain sure confident conscious glad happy unhappy
    sad sorry angry furious proud hopeful fearful grateful thankful lucky fortunate positive
    doubtful worried upset anxious adamant insistent optimistic suspicious jealous right careful
(ADJ)(FRAME QUESTION): sure unsure certain uncertain aware unaware curious careful clear
(ADJ)(FRAME INF): able unable afraid anxious ashamed eager keen willing unwilling reluctant ready
    prepared happy glad sad sorry proud content free determined inclined hesitant careful quick slow
    lucky fortunate eligible qualified fit competent curious desperate impatient loath obliged
    welcome right wrong wise foolish stupid silly crazy smart clever brave kind rude powerless
    worthy entitled
(ADJ)(FRAME RAISE): likely unlikely certain sure bound apt liable about due supposed prone
(ADJ)(FRAME TOUGH): easy hard difficult tough impossible simple fun pleasant unpleasant nice good
    dangerous safe awkward convenient inconvenient comfortable expensive cheap interesting boring
    painful tricky tedious useful important ready delicious pretty beautiful wonderful annoying
    exciting amusing irritating tiring entertaining confusing frustrating bad great exhausting
    depressing fascinating embarrassing
* These can be said of a clause, which usually follows IT IS: IT IS ODD THAT SHE LEFT.
(ADJ)(FRAME IT-THAT): true false untrue obvious clear unclear evident apparent plain certain likely
    unlikely possible impossible probable improbable conceivable inconceivable plausible doubtful
    odd strange weird funny curious peculiar sad tragic unfortunate fortunate lucky good bad nice
    great wonderful terrible awful important essential vital crucial necessary imperative desirable
    natural normal remarkable incredible unbelievable ridiculous absurd ironic interesting
    significant understandable regrettable fair unfair right wrong appropriate advisable preferable
    unusual typical shameful outrageous urgent unknown noteworthy amazing surprising shocking
    annoying alarming astonishing striking disgusting relevant irrelevant inevitable convenient
(ADJ)(FRAME IT-INF): easy hard difficult tough impossible possible simple fun pleasant unpleasant
    nice good bad dangerous safe unsafe awkward convenient inconvenient comfortable expensive cheap
    interesting boring painful tricky tedious useful useless helpful important essential vital
    crucial necessary unnecessary imperative desirable natural normal usual unusual common rare odd
    strange wise unwise foolish stupid silly crazy smart clever brave kind rude polite impolite
    cruel right wrong fair unfair legal illegal immoral reasonable unreasonable sensible advisable
    appropriate inappropriate acceptable preferable customary pointless futile worthwhile risky
    ridiculous absurd wonderful great terrible awful sad late early okay OK fine healthy amazing
    surprising shocking annoying practical feasible sufficient generous thoughtful careless human
    civil mean sweet selfish enough
(ADJ)(FRAME IT-WH): clear unclear obvious evident certain uncertain unknown important irrelevant
    doubtful questionable debatable amazing surprising interesting
(ADJ)(FRAME IT-SUBJUNCTIVE): important essential vital crucial necessary imperative desirable
    advisable preferable urgent appropriate
(ADJ)(FRAME SUBJUNCTIVE): anxious insistent adamant eager keen
(ADJ)(FRAME FOR-INF): anxious eager keen ready willing happy glad impatient reluctant
(ADJ)(FRAME IT-THAT): well-known undeniable terrific catastrophic preposterous disturbing tough fine
    okay OK crazy silly stupid foolish logical reasonable rare common unexpected credible arguable
    horrible dreadful marvelous fantastic splendid disgraceful scandalous worrying nice fitting
    notable noticeable unacceptable acceptable implausible untenable incorrect correct useful
(ADJ)(FRAME IT-INF): outrageous hazardous unexpected horrible dreadful fantastic lovely cool
    exciting logical ideal best typical selfish childish cowardly courageous noble honorable
    illogical proper improper obligatory compulsory mandatory harmful beneficial profitable costly
    frustrating impractical unacceptable unethical unpopular unnatural unlawful lawful traditional
    fashionable uncommon stressful tiresome troublesome delightful enjoyable shameful disgraceful
    absurd
(ADJ)(FRAME IT-WH): significant relevant crucial immaterial apparent plain unimportant odd strange
    remarkable incredible mysterious controversial
(ADJ)(LICENSES ANY): sorry unlikely impossible hard difficult unable reluctant unwilling doubtful
    surprising amazing odd strange

* ---- Smaller classes of adjective
(ADJ)(MEASURED): tall high long wide deep old thick broad late early square
* These may say what state someone is in: HE CAME HOME DRUNK.
(ADJ)(DEPICTIVE): drunk sober naked nude raw alive dead young angry happy sad tired hungry barefoot
    hot cold warm fresh empty full unharmed unhurt asleep awake sick penniless rich poor wet whole
    ripe frozen unarmed blind black
* These stand for people after THE.
(ADJ)(IS PEOPLE): rich poor young old elderly sick blind deaf dead brave homeless unemployed wealthy
    weak strong meek innocent guilty wicked wise needy injured wounded British English French Irish
    Dutch Welsh Swiss Chinese Japanese unknown impossible obvious following
(ADJ)(IS POSTPOSED): present available absent involved concerned responsible alive possible
    imaginable
(ADJ)(IS PARTICLE): up down out off on in over around through
* These may follow a verb of change or posture: IT FROZE SOLID.
(ADJ)(OUTCOME): open shut closed solid dry loose free clear clean flat thin still asleep awake ill
    sick wild low short silent true false red black dead empty idle motionless quiet ready alive
    guilty innocent undone tall upright vacant firm pregnant
(ADJ)(SHADE): dark light bright pale deep
(ADJ)(COLOR): red blue green yellow brown gray grey pink purple orange black white
* After BE these are states, and not passives, unless BY follows.
(ADJ)(STATE): tired bored interested worried excited married engaged located situated related
    supposed accustomed acquainted addicted ashamed inclined crowded upset complicated devoted
    dedicated qualified experienced gone drunk mistaken
(ADJ)(USE PREDICATIVE)(UNGRADED): away back around through ahead together apart all_right underway
    right_back

* ======== Words that are not listed are guessed from their endings. A dash is any word.
(N)(GUESS): - -tion -sion -ment -ness -ity -ship -er -or -ist -ant -ent -al -ive
(N)(GUESS)(MASS ALSO): - -tion -sion -ment -ness -ity -ism -ance -ence -age -ure -ogy -ing
(V)(GUESS)(FRAME END)(NP-FRAME END): - -ize -ise -ify -ate -en
(ADJ)(GUESS): -ous -ful -less -able -ible -ive -ic -al -ish -ary -ant -ent -like -ian -ed
(ADV)(GUESS): -ly
