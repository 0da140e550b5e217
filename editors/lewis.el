;;; lewis.el --- Maude files and property files, served by lewis  -*- lexical-binding: t -*-

(define-derived-mode lewis-mode prog-mode "Maude"
  "Major mode for Maude files and for the property files of lewis."
  (setq-local comment-start "--- ")
  (setq-local font-lock-defaults
              `((("\\(?:^\\|\\s-\\)\\(\\(?:---\\|\\*\\*\\*\\).*\\)" 1 font-lock-comment-face t)
                 (,(concat "^[ \t(]*"
                           (regexp-opt (split-string "fmod mod omod smod tmod tomod fth th view endfm endm endom endsm endtm endtom
                                                      endfth endth endv protecting pr extending ex including inc sort sorts subsort
                                                      subsorts class subclass op ops msg msgs var vars eq ceq mb cmb rl crl strat sd
                                                      csd load red reduce rew rewrite search def check ltl file init")
                                       t)
                           "\\(?:\\s-\\|$\\|)\\)")
                  1 font-lock-keyword-face)))))

(add-to-list 'auto-mode-alist '("\\.\\(?:maude\\|fm\\|rtmaude\\)\\'" . lewis-mode))
(add-hook 'lewis-mode-hook #'eglot-ensure)

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '((lewis-mode maude-mode) "lewis" "lsp")))

(provide 'lewis)
