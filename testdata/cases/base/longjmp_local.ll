; ModuleID = 'testdata/cases/base/longjmp_local.c'
source_filename = "testdata/cases/base/longjmp_local.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }
%struct.__sigset_t = type { [16 x i64] }

@recover = dso_local global [1 x %struct.__jmp_buf_tag] zeroinitializer, align 16, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @fail() #0 !dbg !44 {
  call void @longjmp(ptr noundef @recover, i32 noundef 1) #4, !dbg !47
  unreachable, !dbg !47
}

; Function Attrs: noreturn nounwind
declare void @longjmp(ptr noundef, i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !48 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !52, !DIExpression(), !55)
  store volatile ptr @a, ptr %2, align 8, !dbg !55
  %3 = call i32 @_setjmp(ptr noundef @recover) #5, !dbg !56
  %4 = icmp ne i32 %3, 0, !dbg !56
  br i1 %4, label %5, label %7, !dbg !58

5:                                                ; preds = %0
  %6 = load volatile ptr, ptr %2, align 8, !dbg !59
  call void @MAYALIAS(ptr noundef %6, ptr noundef @b) #6, !dbg !61
  store i32 0, ptr %1, align 4, !dbg !62
  br label %8, !dbg !62

7:                                                ; preds = %0
  store volatile ptr @b, ptr %2, align 8, !dbg !63
  call void @fail(), !dbg !64
  br label %8, !dbg !65

8:                                                ; preds = %7, %5
  %9 = load i32, ptr %1, align 4, !dbg !65
  ret i32 %9, !dbg !65
}

; Function Attrs: nounwind returns_twice
declare i32 @_setjmp(ptr noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { noreturn nounwind }
attributes #5 = { nounwind returns_twice }
attributes #6 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!36, !37, !38, !39, !40, !41, !42}
!llvm.ident = !{!43}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "recover", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/longjmp_local.c", directory: ".", checksumkind: CSK_MD5, checksum: "31b139cb2163c61a6ff341ad83798a80")
!4 = !{!5, !8, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_typedef, name: "jmp_buf", file: !11, line: 32, baseType: !12)
!11 = !DIFile(filename: "/usr/include/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "cd7862ae7ed31595227c999638ae74e7")
!12 = !DICompositeType(tag: DW_TAG_array_type, baseType: !13, size: 1600, elements: !34)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__jmp_buf_tag", file: !14, line: 26, size: 1600, elements: !15)
!14 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct___jmp_buf_tag.h", directory: "", checksumkind: CSK_MD5, checksum: "56a90a97e853c2bec1d9e290be5e92e4")
!15 = !{!16, !23, !24}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "__jmpbuf", scope: !13, file: !14, line: 32, baseType: !17, size: 512)
!17 = !DIDerivedType(tag: DW_TAG_typedef, name: "__jmp_buf", file: !18, line: 31, baseType: !19)
!18 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "80e7796efafaf357b5e64731e4f6ac30")
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 512, elements: !21)
!20 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!21 = !{!22}
!22 = !DISubrange(count: 8)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "__mask_was_saved", scope: !13, file: !14, line: 33, baseType: !7, size: 32, offset: 512)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "__saved_mask", scope: !13, file: !14, line: 34, baseType: !25, size: 1024, offset: 576)
!25 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigset_t", file: !26, line: 8, baseType: !27)
!26 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "acc6b14c0967857fec362a8d433e1cf2")
!27 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !26, line: 5, size: 1024, elements: !28)
!28 = !{!29}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "__val", scope: !27, file: !26, line: 7, baseType: !30, size: 1024)
!30 = !DICompositeType(tag: DW_TAG_array_type, baseType: !31, size: 1024, elements: !32)
!31 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!32 = !{!33}
!33 = !DISubrange(count: 16)
!34 = !{!35}
!35 = !DISubrange(count: 1)
!36 = !{i32 7, !"Dwarf Version", i32 5}
!37 = !{i32 2, !"Debug Info Version", i32 3}
!38 = !{i32 1, !"wchar_size", i32 4}
!39 = !{i32 8, !"PIC Level", i32 2}
!40 = !{i32 7, !"PIE Level", i32 2}
!41 = !{i32 7, !"uwtable", i32 2}
!42 = !{i32 7, !"frame-pointer", i32 2}
!43 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!44 = distinct !DISubprogram(name: "fail", scope: !3, file: !3, line: 8, type: !45, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!45 = !DISubroutineType(types: !46)
!46 = !{null}
!47 = !DILocation(line: 8, column: 24, scope: !44)
!48 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !49, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !51)
!49 = !DISubroutineType(types: !50)
!50 = !{!7}
!51 = !{}
!52 = !DILocalVariable(name: "p", scope: !48, file: !3, line: 11, type: !53)
!53 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !54)
!54 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!55 = !DILocation(line: 11, column: 17, scope: !48)
!56 = !DILocation(line: 12, column: 7, scope: !57)
!57 = distinct !DILexicalBlock(scope: !48, file: !3, line: 12, column: 7)
!58 = !DILocation(line: 12, column: 7, scope: !48)
!59 = !DILocation(line: 13, column: 14, scope: !60)
!60 = distinct !DILexicalBlock(scope: !57, file: !3, line: 12, column: 24)
!61 = !DILocation(line: 13, column: 5, scope: !60)
!62 = !DILocation(line: 14, column: 5, scope: !60)
!63 = !DILocation(line: 16, column: 5, scope: !48)
!64 = !DILocation(line: 17, column: 3, scope: !48)
!65 = !DILocation(line: 18, column: 1, scope: !48)
