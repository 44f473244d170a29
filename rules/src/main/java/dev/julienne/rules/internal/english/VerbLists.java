package dev.julienne.rules.internal.english;

/** The verbs of numerical and systems code, in their base form. */
final class VerbLists {
    /** Verbs that {@link Verbs} cannot derive from a prefix or from an ending such as "-ize". */
    static final WordList VERBS = new WordList("""
        abandon abbreviate abort absorb abstract accelerate accept access accommodate accompany
        accomplish account accrue accumulate achieve acknowledge acquire act activate adapt add
        address adhere adjoin adjust administer admit adopt advance advect advertise advise affect
        affix agglomerate aggregate agree aid aim alert alias align alloc allocate allot allow alter
        alternate amend amplify analyse analyze anchor animate anneal annihilate annotate announce
        answer anticipate appear append apply appoint approach approve approximate arbitrate archive
        arise arm arrange arrive ascend ascertain ask assemble assert assess assign assimilate
        assist associate assume assure attach attain attempt attend attenuate attract attribute
        audit augment authenticate automate average avoid await awaken back backpropagate backsolve
        backtrack bail bake balance ban base batch become begin behave belong benchmark bend bias
        bin bind bisect bitcast blacklist blank blend blit block blur boil bookmark boost boot
        bootstrap borrow bounce bound box bracket branch break bridge brighten bring broadcast
        broaden browse bubble bucket buffer build bump bundle burn bypass cache calculate calibrate
        call cancel cap capture carry carve cascade cast catch catenate cause cease center centre
        chain change charge chase check checkout checkpoint chomp choose chop chunk circumvent cite
        claim clamp clean cleanse cleanup clear click climb clip clobber clone close cluster
        coalesce coarsen code coerce coincide collapse collate collect collide color colour combine
        come command comment commit communicate commute compact compare compensate compile complain
        complement complete comply compose comprehend compress comprise compute concat concatenate
        conceal concentrate conclude condense condition conduct configure confine confirm conform
        conjugate connect conserve consider consist consolidate constitute constrain construct
        consult consume contact contain continue contract contribute control converge convert convey
        convolve cook cool cooperate coordinate copy correct correlate correspond corrupt count
        couple cover craft crash crawl create crop cross cull cumulate curry curtail cut cycle damp
        dampen darken deal debounce debug decay decide decimate decipher declare decline decode
        decorate decrease decrement decrypt dedent dedicate deduce deduct dedup deem deepen default
        defer define deflate deform degrade delay delegate delete delimit delineate deliver demand
        demangle demarcate demonstrate demote denoise denote deny depend depict deplete deploy
        deposit deprecate dequeue deref dereference derive descend describe design designate destroy
        destruct destructure detach detail detect determine detrend develop deviate devise diagnose
        dial dictate diff differ differentiate diffuse dig digest dilate dim diminish direct disable
        disallow disambiguate discard discern disconnect discount discover discriminate dismiss
        dispatch dispense disperse displace display dispose dissect dissolve distill distinguish
        distort distribute dither diverge divert divide do document dot double downcast downgrade
        download downsample draft drag drain draw drive drop dump duplicate ease eat echo edit
        effect eject elaborate elect elevate elicit elide eliminate embed emit emphasize employ
        empty emulate enable enact encapsulate enclose encode encompass encounter encourage encrypt
        end endow enforce engage enhance enlarge enlist enqueue enrich enroll ensure entail entangle
        enter enumerate equal equate equilibrate equip erase erode error escalate escape establish
        estimate eval evaluate evict evolve examine exceed exchange excise excite exclude execute
        exercise exert exhaust exhibit exist exit expand expect expire explain explode exploit
        explore exponentiate export expose express expunge extend extract extrapolate extrude
        fabricate facilitate factor fade fail fake fall fan favor favour feed fence fetch figure
        fill filter find finish fire fit fix flag flash flatten flip float flood floor flow flush
        fly focus fold follow forbid force forecast forge forget fork form format formulate forward
        fragment frame free freeze fulfil fulfill furnish fuse fuzz gain gate gather gauge generate
        get give glob glue go govern grab grade graft grant graph grep group grow guarantee guard
        guess guide hack halt halve hand handle hang happen hardcode harden harvest hash have heal
        heat help hide highlight hijack hint hit hoist hold honor honour hook hop host hunt hydrate
        hyphenate hypothesize ignore illustrate imitate implement imply import impose improve impute
        include incorporate increase increment incur indent index indicate induce infer inflate
        influence inform ingest inherit inhibit init initiate inject inline input inquire inscribe
        insert insist inspect install instantiate instruct instrument integrate intend interact
        intercept interchange interface interfere interlace interleave intern interpolate interpose
        interpret interrogate interrupt intersect intersperse introduce introspect invalidate invent
        invert investigate invite invoke involve isolate issue iterate jitter join judge jump
        juxtapose keep kick kill knit know label lack lag land launch lay lead leak learn leave lend
        lengthen lerp let level leverage lex lie lift lighten limit line link lint list listen live
        load locate lock log look lookup loop loosen lose lower lowercase lump mail maintain make
        malloc manage mandate mangle manipulate manufacture map mark marshal mask massage match max
        mean measure mediate meet melt memoize mend mention merge mesh migrate mimic mirror miss
        mitigate mix mmap mock model modulate monitor morph mount move multiplex multiply munge
        mutate mute name narrow navigate need negate negotiate nest note notice nudge null number
        obey obfuscate obscure observe obtain occupy occur offer offload offset omit open operate
        opt orchestrate order orient originate oscillate outdent outline output overestimate
        overflow overlap overlay overload override oversample overwrite own pack package pad page
        paginate paint pair parenthesize park parse participate partition pass paste patch pause
        peek peel penalize perform permit permute persist perturb pick pickle pin ping pinpoint pipe
        pivot place plan play plot pluck plug point poison poke polish poll pool pop populate port
        pose position possess post postpone postprocess pour precede precondition predict prefer
        prefetch prefill prefix prepare prepend preprocess prescribe present preserve press presume
        pretend prevent preview prime print probe proceed process procure produce profile program
        progress prohibit project prolong prolongate promise promote prompt propagate propose
        protect prove provide provision proxy prune publish pull pump punch purge push put query
        queue quiet quit quote raise ramp range rank rate reach react read realloc reap reason
        rebase recall receive reclaim recommend reconcile record recover recur recurse recycle
        redact redirect reduce refer reference refine reflect refrain refresh refuse regard register
        regress regulate rehash reinforce reject relate relax relay release relinquish rely remain
        remedy remember remind remove render renew repair repeat replace replenish replicate reply
        report represent request require rescue resemble reserve reset reside resist resize resolve
        resort respect respond restore restrain restrict restructure result resume resurrect retain
        retire retract retrieve retry return reveal reverse revert review revise revisit revive
        revoke revolve reward rewind ride rip roll root rotate round route run sample saturate save
        say scaffold scale scan scatter schedule scope score scramble scrape screen scroll scrub
        seal search secure see seed seek seem segment segregate select send separate sequence serve
        set settle setup sever shade shadow shake shape shard share sharpen shear shed shell shield
        shift ship shoot shorten show shred shrink shuffle shut shutdown sieve sift sign signal
        silence simulate sink size sketch skew skim skip sleep slice slide slow slurp smear smooth
        snap snapshot sniff snip snoop soften solve sort source space span spawn speak speed spell
        spend spill spin splat splice split spoof spot spread square squash squeeze squelch stack
        stage stall stamp stand start stash stat state stay steal steer step stick stipulate stitch
        stop store stow straighten stream streamline strengthen stress stretch stride strike
        stringify strip stub study stuff style subject submit subsample subscribe subset substitute
        subsume subtract succeed suffice suffix suggest suit sum summon superimpose superpose
        supersede supervise supplement supply support suppose suppress surface surround survey
        suspend swallow swap sweep switch swizzle symlink sync synthesize tabulate tack tag tail
        tailor take talk tally tap taper target teach tear tee tell terminate tessellate test thaw
        thin thread threshold throttle throw tick tidy tie tighten tile tilt time timestamp toggle
        tolerate toss total touch trace track trade train transcode transcribe transfer transform
        transition translate transliterate transmit transmute transpile transport transpose trap
        travel traverse treat triangulate trigger trim triple truncate trust try tune tunnel turn
        tweak twiddle twist type typeassert typecheck typeset undergo underline understand undertake
        unescape unfurl unite unravel upcast update upgrade uphold upload uppercase upsample upsert
        use vacate validate value vary vend vet view violate visit void vote wait wake walk want
        warm warn warp wash watch weaken weave weigh weight weld whitelist whiten widen win wind
        wipe wire withdraw withhold work wrangle wrap write xor yank yield zap zero zip zoom
        """);

    /** Verbs whose "-s" form is as likely a plural: "Samples of", "Weights for". */
    static final WordList ALSO_NOUNS = new WordList("""
        account address aggregate aid aim alert alias anchor answer approach archive arm attribute
        average back balance base batch benchmark bias bin blank block bookmark bound box bracket
        branch break bridge bubble bucket buffer bundle cache cap center centre chain change charge
        checkpoint chunk cluster code color colour command comment complement condition conjugate
        contact contract control coordinate count cover cross cut cycle decay default delay design
        detail diff digest document dot double draft duplicate effect end equal error escape
        estimate exercise export factor fan fence figure filter flag float floor flow fold forecast
        form format fragment frame gain gate gauge grade graph group guarantee guard guide hack hand
        handle hash hint hit hook hop host import increment indent index influence input instrument
        interface issue jump label lag lead leak leave level lie limit line link list lock log
        lookup loop map mark mask match mean measure mesh mock model name need note notice null
        number offset order outline output overflow overlap overlay overload override pack package
        page pair partition pass patch pin pipe pivot place plan plot point pool port position
        precondition prefix prime probe process profile program project promise proxy query queue
        quote range rank rate reason record reference register report request result retry reward
        root route sample scale schedule scope score screen seed segment sequence shadow shape shard
        shell shift sign signal sink size sketch slice snapshot source space span spot square stack
        stage stamp state step stream stress stride stub study style subject subsample subset suffix
        surface symlink tag tail target thread threshold tick tie tile time timestamp total trace
        track transform transition trap triple type value view vote weight wire zero
        """);

    /** Of those, the ones that more often are: "Weights `w` for", "Bounds check". */
    static final WordList MOSTLY_NOUNS = new WordList("""
        address alias attribute base bias bound center centre code condition coordinate default
        detail effect error factor graph input interface issue lag level limit line mean model name
        need note number offset package page point position range rate reason reference result root
        shape size source space state step stress stride style total type value view weight zero
        """);

    /** A verb that could be a plural, and the word after it that shows it to be the verb. */
    static final WordList PHRASES = new WordList("""
        aggregate+across aggregate+over average+across average+over branch+on cycle+through
        filter+by group+by hash+with index+into jump+to log+to loop+over loop+through map+from
        map+to mark+as order+by partition+into pass+through project+on project+onto project+to
        sample+from sample+with sample+without scale+by shift+by step+through transform+from
        transform+into transform+to
        """);

    /** Verbs whose "-ing" form does not describe a noun, as it does in "Sorting algorithm". */
    static final WordList PLAIN_GERUNDS = new WordList("""
        calculate compute construct convert create determine find get obtain return
        """);

    /** Verbs that tell what something is, and so make no sense as an order. */
    static final WordList STATIVE = new WordList("""
        appear assume be become belong coincide come comprise consist constitute contain correspond
        default depend differ entail equal error exist expect happen have imply involve lack lie
        mean need occur own possess rely remain require resemble reside result seem stand suffice
        want
        """);

    /** Verbs that, with no object, describe the function: "Works on arrays", "Acts like `f`". */
    static final WordList DESCRIPTIVE = new WordList("act behave serve work");

    /** Words that only look like a verb with a prefix or a verb's ending. */
    static final WordList NOT_DERIVED = new WordList("""
        affiliate bivariate candidate carbonate certificate climate concise coproduct cosign
        covariate crate date delicate demise deport discourse dispute dissent downside expertise
        immediate infield intermediate interplay multivariate noise outcome outlet outlook outpost
        overhead plate precise predicate premise preset prize reaction recount repose resource
        restate subdomain subgraph subgroup sublist submesh subprocess subproject subrange
        subsequence subspace substate substring subtype subview superset supertype surprise
        surrogate template univariate upshot variate
        """);

    /** Plurals that may stand before a clause: "Options the solver accepts". */
    static final WordList PLAIN_NOUNS = new WordList("""
        algorithms arguments arrays bytes cases characters columns constants dependencies dimensions
        directories edges elements entries examples expressions features fields files functions
        indices items keys keywords macros matrices methods modules nodes objects operations options
        parameters paths properties rows settings strings symbols tasks things units variables
        vectors versions vertices ways
        """);

    private VerbLists() {}
}
